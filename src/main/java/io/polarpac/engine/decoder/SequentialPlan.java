package io.polarpac.engine.decoder;

import io.polarpac.engine.analysis.BitChannels;
import io.polarpac.engine.code.PolarCode;
import io.polarpac.engine.code.Precoder;

/** The tables of a stack, vpstack or fano decoder. */
final class SequentialPlan implements SearchPlan {
    final int n;
    final Precoder precoder;
    final DecoderSettings settings;
    final boolean[] information;
    /** By position: what is subtracted from φ. */
    final double[] bias;
    /** By position: the less likely child is dropped if its φ is below this. */
    final double[] lowestMetric;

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
