package io.polarpac.api.analysis;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import io.polarpac.engine.code.CodeTree;
import io.polarpac.engine.montecarlo.MetricSampler;
import io.polarpac.service.analysis.Analysis;
import io.polarpac.service.spec.Names;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(name = "TreeNode", description = "A node of the polarization tree. Its figures are per position, in bits.")
record TreeNodeResponse(
        @Schema(description = "The first bit under the node.", requiredMode = REQUIRED)
        int offset,

        @Schema(description = "The bits under the node.", requiredMode = REQUIRED)
        int size,

        @Schema(
                description = "Only a `branch` has children.",
                allowableValues = {"rate-0", "rate-1", "rep", "spc", "type-i", "branch"},
                requiredMode = REQUIRED)
        String kind,

        @Schema(description = "The mean of the correct path's metric.", requiredMode = REQUIRED)
        double capacity,

        @Schema(description = "The variance of that metric.", requiredMode = REQUIRED)
        double varentropy,

        @Schema(description = "Its mean over the sampled frames.") @Nullable
        Double sampleMean,

        @Schema(description = "Its variance over the sampled frames.") @Nullable
        Double sampleVariance) {

    /** The nodes in the order in which a decoder reaches them. */
    static List<TreeNodeResponse> listOf(CodeTree root, Analysis analysis) {
        List<TreeNodeResponse> nodes = new ArrayList<>();
        collect(root, analysis, nodes);
        return nodes;
    }

    private static void collect(@Nullable CodeTree node, Analysis analysis, List<TreeNodeResponse> nodes) {
        if (node == null) {
            return;
        }
        int offset = node.offset();
        int size = node.size();
        MetricSampler sampled = analysis.sampled();
        nodes.add(new TreeNodeResponse(
                offset,
                size,
                Names.of(node.kind()),
                analysis.predicted().nodeCapacity(offset, size),
                analysis.predicted().nodeVarentropy(offset, size),
                sampled == null ? null : sampled.mean(offset, size),
                sampled == null ? null : sampled.variance(offset, size)));
        collect(node.left(), analysis, nodes);
        collect(node.right(), analysis, nodes);
    }
}
