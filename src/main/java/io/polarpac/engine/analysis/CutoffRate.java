package io.polarpac.engine.analysis;

import io.polarpac.engine.Internal;

/** The cutoff rate of BPSK on the AWGN channel, R0 = 1 − log2(1 + e^(−Es/N0)). */
@Internal
public final class CutoffRate {
    private CutoffRate() {}

    /** The Eb/N0 at which R0 equals the code's rate. R0 never reaches 1, so rate 1 counts as half a bit short. */
    public static double ebN0Db(int payloadBits, int transmittedBits) {
        double target = Math.min(payloadBits, transmittedBits - 0.5) / transmittedBits;
        double esN0 = -StrictMath.log(StrictMath.expm1((1 - target) * LogMath.LN_2));
        return 10 * StrictMath.log10(esN0 * transmittedBits / payloadBits);
    }
}
