package io.polarpac.service.decoding;

import io.polarpac.engine.code.Bits;

/**
 * Σφ of a codeword, in bits, with φ(b; L) = 1 − log2(1 + e^(−(1−2b)L)). The sum is the same at every depth of the
 * tree, so it is taken at the channel, whatever arithmetic decoded the frame.
 */
final class PathMetric {
    private static final double BITS_PER_NAT = 1 / Math.log(2);

    private final float[] llrs;
    private final int offset;
    private final int length;
    private final double ofHardDecisions;

    PathMetric(float[] llrs, int offset, int length) {
        this.llrs = llrs;
        this.offset = offset;
        this.length = length;
        double nats = 0;
        for (int i = 0; i < length; i++) {
            nats += Math.log1p(Math.exp(-Math.abs(llrs[offset + i])));
        }
        ofHardDecisions = length - BITS_PER_NAT * nats;
    }

    /** Always finite: an infinite LLR counts as the largest float. */
    double of(long[] codeword) {
        double nats = 0;
        for (int i = 0; i < length; i++) {
            nats -= Math.clamp(agreement(llrs[offset + i], codeword, i), -Float.MAX_VALUE, 0);
        }
        return ofHardDecisions - BITS_PER_NAT * nats;
    }

    /** The LLR, signed so that it is positive where it favours the codeword's bit. */
    static double agreement(float llr, long[] codeword, int position) {
        return (1 - 2 * Bits.get(codeword, position)) * (double) llr;
    }
}
