package io.polarpac.engine.decoder;

import static io.polarpac.engine.decoder.FrameKernels.LLR_LIMIT;

/** The 16-bit update rules that every fast kernel, scalar or vector, must match. */
final class MinSum {
    private MinSum() {}

    /** f(a, b) = sign(a)·sign(b)·min(|a|, |b|). */
    static short check(int a, int b) {
        return (short) Math.max(Math.min(a, b), -Math.max(a, b));
    }

    /** g(a, b, s) = b + (1 − 2s)·a, for the lowest bit s of {@code sums}. */
    static short bit(int a, int b, int sums) {
        return (short) Math.max(-LLR_LIMIT, Math.min(LLR_LIMIT, b + flipped(a, sums)));
    }

    /** The LLR as seen after adding the lowest bit of {@code bits} to its code bit. */
    static int flipped(int llr, int bits) {
        int sign = -(bits & 1);
        return (llr ^ sign) - sign;
    }

    static short saturated(int sum) {
        return (short) Math.min(sum, Short.MAX_VALUE);
    }
}
