package io.polarpac.engine.decoder;

import java.util.function.BooleanSupplier;

/** Finds likely codewords of a polar or PAC code, in natural order. It knows nothing of CRCs or rate matching. */
interface PathSearch {

    /** Adds its work to the counters, and returns the number of codewords found: at least one. */
    int search(float[] llrs, int offset, Counters counters);

    /** Writes the packed codeword x = u·F^⊗n of the given rank, 0 being the most likely. */
    void codeword(int rank, long[] out);

    /** Whether the last search hit a limit, so that its one codeword is only a guess. */
    default boolean gaveUp() {
        return false;
    }

    /** See {@link Decoder#stopWhen}. A search that is always brief may ignore it. */
    default void stopWhen(BooleanSupplier stop) {}
}
