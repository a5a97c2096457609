package io.polarpac.engine.decoder;

import io.polarpac.engine.code.PolarCode;

/** The schedule of SC in fast arithmetic. */
record FastScPlan(FastNode root, int ringWords) implements SearchPlan {

    static FastScPlan of(PolarCode code) {
        return new FastScPlan(
                FastNode.schedule(code, DecoderType.SC, new Pruning.None()), PendingOffsets.ringWords(code));
    }

    @Override
    public PathSearch newSearch() {
        return new FastScSearch(this);
    }

    @Override
    public long bytesPerSearch() {
        return 5L * root.size() + 2048;
    }
}
