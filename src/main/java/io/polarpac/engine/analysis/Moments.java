package io.polarpac.engine.analysis;

/**
 * What the decoders need to know of one channel, in bits.
 *
 * @param capacity I, the mean of the bit metric φ on the correct path
 * @param equivocation 1 − I, kept apart because the subtraction would lose a good channel's tail
 * @param varentropy V, the variance of φ
 * @param cutoffRate 1 − log2(1 + Z), Z being the Bhattacharyya parameter
 */
record Moments(double capacity, double equivocation, double varentropy, double cutoffRate) {
    static final Moments USELESS = new Moments(0, 1, 0, 0);
    static final Moments PERFECT = new Moments(1, 0, 0, 1);

    /** The cutoff rate from 1 − Z, which keeps its precision on a nearly useless channel. */
    static double cutoffRateOf(double oneMinusZ) {
        return -StrictMath.log1p(-oneMinusZ / 2) / LogMath.LN_2;
    }
}
