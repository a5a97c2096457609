package io.polarpac.api.analysis;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import io.polarpac.engine.analysis.BitChannels;
import io.polarpac.engine.code.PolarCode;
import io.polarpac.engine.montecarlo.MetricSampler;
import io.polarpac.service.analysis.Analysis;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(name = "BitChannel", description = "One bit channel. The metric is φ on the correct path, in bits.")
record BitChannelResponse(
        @Schema(description = "The position, from 0.", requiredMode = REQUIRED)
        int index,

        @Schema(description = "Whether it carries a payload or CRC bit.", requiredMode = REQUIRED)
        boolean information,

        @Schema(description = "The metric's mean.", requiredMode = REQUIRED)
        double capacity,

        @Schema(description = "The metric's variance.", requiredMode = REQUIRED)
        double varentropy,

        @Schema(description = "1 − log2(1 + Z): a search's default bias.", requiredMode = REQUIRED)
        double cutoffRate,

        @Schema(
                description = "m = sqrt(varentropy / pruneProbability). A branch with a metric below −m is pruned.",
                requiredMode = REQUIRED)
        double pruneThreshold,

        @Schema(description = "The mean path metric: the capacities up to here, summed.", requiredMode = REQUIRED)
        double pathMetric,

        @Schema(description = "The metric's mean over the sampled frames.") @Nullable
        Double sampleMean,

        @Schema(description = "The metric's variance over the sampled frames.") @Nullable
        Double sampleVariance,

        @Schema(description = "The path metric's mean over the sampled frames.") @Nullable
        Double samplePathMetric,

        @Schema(description = "The path metric's variance over the sampled frames.") @Nullable
        Double samplePathVariance) {

    static List<BitChannelResponse> listOf(PolarCode code, Analysis analysis, double pruneProbability) {
        BitChannels predicted = analysis.predicted();
        MetricSampler sampled = analysis.sampled();
        List<BitChannelResponse> channels = new ArrayList<>(code.n());
        double pathMetric = 0;
        for (int i = 0; i < code.n(); i++) {
            pathMetric += predicted.capacity(i);
            channels.add(new BitChannelResponse(
                    i,
                    code.isInformation(i),
                    predicted.capacity(i),
                    predicted.varentropy(i),
                    predicted.cutoffRate(i),
                    predicted.pruneThreshold(i, pruneProbability),
                    pathMetric,
                    sampled == null ? null : sampled.mean(i, 1),
                    sampled == null ? null : sampled.variance(i, 1),
                    sampled == null ? null : sampled.pathMean(i),
                    sampled == null ? null : sampled.pathVariance(i)));
        }
        return channels;
    }
}
