package io.polarpac.engine.decoder;

import io.polarpac.engine.code.PolarCode;

/** The schedule of SC in fast arithmetic. */
record FastScPlan(FastNode root, int ringWords, LlrScale scale) implements SearchPlan {

    static FastScPlan of(PolarCode code, LlrScale scale) {
        FastNode root = FastNode.schedule(code, DecoderType.SC, new Pruning.None(), scale.largestSummedNode());
        return new FastScPlan(root, PendingOffsets.ringWords(code), scale);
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
