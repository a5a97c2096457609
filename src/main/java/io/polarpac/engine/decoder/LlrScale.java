package io.polarpac.engine.decoder;

import io.polarpac.engine.code.BlockCode;
import io.polarpac.engine.code.PolarCode;
import io.polarpac.engine.code.RateMatchedCode;
import org.apache.commons.numbers.gamma.Erf;

/**
 * The size that a code's channel LLRs have where its error rate falls. The fast rules need to know what one unit of LLR
 * is, and callers' units vary. A frame far from this point is decoded or lost whatever the rules, so each frame is
 * taken to be at it, and the caller's scale has no effect.
 *
 * @param meanMagnitude the mean |LLR| at that point
 */
record LlrScale(double meanMagnitude) {
    private static final double STEPS_PER_MEAN_MAGNITUDE = 10;
    /** A weak LLR is about this share of the mean magnitude, or more. */
    private static final double WEAK_SHARE = 0.25;

    /** The point is where the cutoff rate equals the code's rate, less 0.2 dB for each doubling of N beyond 256. */
    static LlrScale of(BlockCode code) {
        PolarCode mother = code.motherCode();
        int blocks = code instanceof RateMatchedCode matched ? matched.blocks() : 1;
        int observed = Math.min(mother.n(), code.transmittedBits() / blocks);
        double rate = Math.min((double) mother.informationBits() / observed, 0.999);
        double offsetDb = -0.2 * (Integer.numberOfTrailingZeros(mother.n()) - 8);
        double mean = -4 * StrictMath.log(StrictMath.pow(2, 1 - rate) - 1) * StrictMath.pow(10, offsetDb / 10);
        // The mean of |L| for L ~ N(mean, 2·mean), as a float so that no last bit of erf can differ between machines.
        double spread = 2 * StrictMath.sqrt(mean / Math.PI) * StrictMath.exp(-mean / 4);
        return new LlrScale((float) (spread + mean * Erf.value(StrictMath.sqrt(mean) / 2)));
    }

    /** The steps given to a typical weak LLR: about 32 to a unit of LLR, except at extreme rates. */
    int weakSteps() {
        return (int) Math.clamp(STEPS_PER_MEAN_MAGNITUDE * meanMagnitude, 4, 256);
    }

    /** The largest node with frozen bits whose cost, up to ln 2 a position, stays within half a short. */
    int largestSummedNode() {
        double stepsPerLlr = weakSteps() / (WEAK_SHARE * meanMagnitude);
        return Integer.highestOneBit(Math.max(2, (int) (FrameKernels.LLR_LIMIT / (0.7 * stepsPerLlr))));
    }
}
