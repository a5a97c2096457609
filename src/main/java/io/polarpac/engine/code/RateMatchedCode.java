package io.polarpac.engine.code;

import io.polarpac.engine.Internal;

/**
 * A code that sends one or more blocks of a mother code, punctured, shortened or repeated. Its methods hold no state and
 * allocate nothing.
 */
@Internal
public non-sealed interface RateMatchedCode extends BlockCode {
    /** The mother codewords in one frame. */
    int blocks();

    /**
     * Fills {@code motherLlrs} for one block of the frame that starts at {@code llrs[offset]}. A punctured bit gets 0, a
     * shortened one +∞, and a repeated one the sum of its copies, never NaN.
     */
    void recover(float[] llrs, int offset, int block, float[] motherLlrs);

    /** Joins the blocks' payloads into the frame's. */
    void assemble(long[][] blockPayloads, long[] payload);

    /** Rate-matches and joins the blocks' mother codewords. */
    void transmit(long[][] blockCodewords, long[] transmitted);
}
