package io.polarpac.engine.channel;

import io.polarpac.engine.simd.Simd;
import java.lang.invoke.MethodHandles;

/**
 * Random words and Gaussian LLRs in bulk. Every implementation gives the same bits.
 *
 * <p>The layout is fixed, whatever the vector width. A group is four rows of 16 words; column c of group g holds the
 * four words of block 16g + c. Rows 0 and 1 of a column make one pair of normal samples, rows 2 and 3 another.
 */
interface NoiseKernel {
    int ROW = 16;
    int GROUP = 4 * ROW;

    /** The vector kernel where there is one. Kernels hold no state. */
    static NoiseKernel fastest() {
        return Simd.load(MethodHandles.lookup(), "VectorNoise", NoiseKernel.class)
                .orElseGet(ScalarNoise::new);
    }

    /** Fills the first {@code groups} groups of {@code words}. */
    void draw(Threefry key, int stream, long frame, int[] words, int groups);

    /** Writes (1 − 2·bit) · (mean + deviation · z) for each bit of {@code groups} words of {@code sent}. */
    void gaussianLlrs(int[] words, long[] sent, int groups, float mean, float deviation, float[] llrs, int offset);

    /** Where a block's first word goes; the other three follow a row apart. */
    static int firstWord(int block) {
        return 4 * (block & -ROW) + (block & (ROW - 1));
    }

    /** Where a pair's first word and first sample are; the second are one row further. */
    static int firstOfPair(int pair) {
        return pair + (pair & -ROW);
    }
}
