package io.polarpac.engine.decoder;

import io.polarpac.engine.analysis.BitChannels;
import io.polarpac.engine.code.CodeTree;
import io.polarpac.engine.code.NodeKind;
import io.polarpac.engine.code.PolarCode;
import io.polarpac.engine.code.Precoder;
import java.util.Arrays;

/** The tables of a stack, vpstack or fano decoder. */
final class SequentialPlan implements SearchPlan {
    private static final int SMALLEST_NODE = 4;

    final int n;
    final Precoder precoder;
    final DecoderSettings settings;
    final boolean[] information;
    /** By position: what is subtracted from φ. */
    final double[] bias;
    /** By position: the less likely child is dropped if its φ is below this. */
    final double[] lowestMetric;
    // By position, for the largest Rate-1 or SPC node of up to 64 bits that begins there.
    final int[] nodeSize;
    final double[] nodeBias;
    /** The least {@link #lowestMetric} of the node's information bits; −∞ where no such node begins. */
    final double[] lowestMetricInNode;

    SequentialPlan(PolarCode code, DecoderSettings settings, BitChannels biasChannels, Pruning pruning) {
        this.settings = settings;
        n = code.n();
        precoder = code.precoder();
        information = new boolean[n];
        bias = new double[n];
        lowestMetric = new double[n];
        for (int i = 0; i < n; i++) {
            information[i] = code.isInformation(i);
            bias[i] = switch (settings.bias()) {
                case CUTOFF_RATE -> biasChannels.cutoffRate(i);
                case CAPACITY -> biasChannels.capacity(i);
            };
            lowestMetric[i] = ExactRules.lowestMetric(pruning, i);
        }
        nodeSize = new int[n];
        nodeBias = new double[n];
        lowestMetricInNode = new double[n];
        Arrays.fill(lowestMetricInNode, Double.NEGATIVE_INFINITY);
        for (int size = SMALLEST_NODE; size <= Math.min(n, Long.SIZE); size *= 2) {
            for (int start = 0; start < n; start += size) {
                NodeKind kind = CodeTree.kindOf(code, start, size);
                if (kind == NodeKind.RATE_1 || kind == NodeKind.SPC) {
                    describeNode(start, size);
                }
            }
        }
    }

    private void describeNode(int start, int size) {
        nodeSize[start] = size;
        nodeBias[start] = 0;
        lowestMetricInNode[start] = 0;
        for (int i = start; i < start + size; i++) {
            nodeBias[start] += bias[i];
            if (information[i]) {
                lowestMetricInNode[start] = Math.min(lowestMetricInNode[start], lowestMetric[i]);
            }
        }
    }

    @Override
    public PathSearch newSearch() {
        LeafLlrs leaves = settings.arithmetic() == Arithmetic.EXACT ? new ExactLeafLlrs(n) : new FastLeafLlrs(n);
        return settings.type() == DecoderType.FANO ? new FanoSearch(this, leaves) : new StackSearch(this, leaves);
    }

    @Override
    public long bytesPerSearch() {
        long tree = (long) Double.BYTES * n * (Integer.numberOfTrailingZeros(n) + 2);
        return tree + (settings.type() == DecoderType.FANO ? FanoSearch.bytes(this) : StackSearch.bytes(this));
    }
}
