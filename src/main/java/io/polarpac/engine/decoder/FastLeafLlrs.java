package io.polarpac.engine.decoder;

import io.polarpac.engine.code.Bits;

/** {@link LeafLlrs} by {@link CorrectedMinSum}. The three lowest levels, where a search spends most, are unrolled. */
final class FastLeafLlrs extends LeafLlrs {
    private static final CorrectedMinSum KERNELS = new CorrectedMinSum();
    private static final int LOWEST_KERNEL_LEVEL = 3;
    private static final double BITS_PER_UNIT = ExactRules.BITS_PER_NAT / CorrectedMinSum.UNITS_PER_NAT;

    private final int n;
    private final int limit;
    /** Level after level, each indexed by the positions that a node covers. */
    private final int[] llrs;

    private final long[] sums;

    FastLeafLlrs(int n) {
        this.n = n;
        limit = (1 << 29) / n;
        llrs = new int[Integer.numberOfTrailingZeros(n) * n + n];
        sums = new long[Bits.words(n)];
    }

    @Override
    void load(float[] channelLlrs, int offset) {
        int root = llrs.length - n;
        for (int j = 0; j < n; j++) {
            int llr = Math.round(channelLlrs[offset + j] * (float) CorrectedMinSum.UNITS_PER_NAT);
            llrs[root + j] = Math.max(-limit, Math.min(limit, llr));
        }
    }

    @Override
    void descend(long[] u, int leaf, int level) {
        for (; level >= 0; level--) {
            int size = 1 << level;
            int left = leaf & -2 * size;
            int row = level * n;
            if (isRightChild(leaf, level)) {
                partialSums(u, left, level, sums);
                KERNELS.variableNodes(llrs, row + n + left, row + left + size, size, sums);
            } else {
                KERNELS.checkNodes(llrs, row + n + left, row + left, size);
            }
        }
        int llr = llrs[leaf];
        likelierBit = llr >>> 31;
        likelierMetric = 1 - ExactRules.BITS_PER_NAT * CorrectedMinSum.term(Math.abs(llr));
        flipCost = Math.abs(llr) * BITS_PER_UNIT;
    }
}
