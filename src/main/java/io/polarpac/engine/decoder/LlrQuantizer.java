package io.polarpac.engine.decoder;

import static io.polarpac.engine.decoder.FrameKernels.LOG_INFINITY;

import java.util.Arrays;

/**
 * Turns a frame's LLRs into shorts. Each frame gets the scale that resolves its weak LLRs, so neither the caller's units
 * nor huge stand-ins for known bits cost any precision.
 */
final class LlrQuantizer {
    private static final FrameKernels KERNELS = FrameKernels.BEST;
    /** An LLR more than this many times a weak one is a stand-in, and says nothing of the channel. */
    private static final int STAND_IN_RATIO = 16;

    private static final int OCTAVE = 128;
    /** Magnitudes spread wider than this do not come from one channel. */
    private static final int HEADROOM = 9 * OCTAVE;
    // The exponents of 2^-10 to 2^10, where true LLRs lie.
    private static final int PLAUSIBLE_FROM = 117;
    private static final int PLAUSIBLE_TO = 137;

    private final int[] exponents = new int[LOG_INFINITY / OCTAVE];
    private final int weakSteps;
    private final float kneePerSixteenth;
    private float scale;
    private short knee;

    LlrQuantizer(LlrScale expected) {
        weakSteps = expected.weakSteps();
        kneePerSixteenth = (float) (FastRules.KNEE / 16 / expected.meanMagnitude());
    }

    /** The last frame's steps per unit of the caller's LLRs. */
    float scale() {
        return scale;
    }

    /** The last frame's knee for the {@link FastRules}, in steps. */
    short knee() {
        return knee;
    }

    void quantize(float[] llrs, int offset, int size, short[] out) {
        int mean = KERNELS.meanLogMagnitude(llrs, offset, size, LOG_INFINITY);
        int weak = KERNELS.meanLogMagnitude(llrs, offset, size, mean + 1);
        if (KERNELS.maxLogMagnitude(llrs, offset, size) > weak + HEADROOM) {
            weak = lowerQuartile(llrs, offset, size);
        }
        float weakLlr = weak == 0 ? 1 : Float.intBitsToFloat(weak << 16);
        scale = Math.min(weakSteps / weakLlr, Float.MAX_VALUE);
        KERNELS.quantize(llrs, offset, size, scale, out);
        int magnitude = KERNELS.meanMagnitude(out, size, (short) (STAND_IN_RATIO * weakSteps));
        knee = (short) (magnitude * kneePerSixteenth + 0.5f);
    }

    /** For frames whose magnitudes do not fit one scale: outliers at either end must not choose it. */
    private int lowerQuartile(float[] llrs, int offset, int size) {
        Arrays.fill(exponents, 0);
        int usable = 0;
        int plausible = 0;
        for (int i = 0; i < size; i++) {
            int log = ScalarFrameKernels.logMagnitude(llrs[offset + i]);
            if (log > 0 && log < LOG_INFINITY) {
                int exponent = log / OCTAVE;
                exponents[exponent]++;
                usable++;
                plausible += exponent >= PLAUSIBLE_FROM && exponent < PLAUSIBLE_TO ? 1 : 0;
            }
        }
        boolean trustPlausible = 8 * plausible >= usable;
        int exponent = trustPlausible ? PLAUSIBLE_FROM : 0;
        int below = (trustPlausible ? plausible : usable) / 4;
        while (below >= exponents[exponent]) {
            below -= exponents[exponent++];
        }
        return exponent * OCTAVE + 1;
    }
}
