package io.polarpac.engine.code;

import io.polarpac.engine.Internal;

/** Reads the payload out of a decoded codeword. It serves one thread and allocates nothing. */
@Internal
public interface MessageReader {
    /**
     * Fills {@code payload}, whether or not the CRC passes.
     *
     * @param codeword u·F^⊗n in natural order, also for a bit-reversed code; left unchanged
     * @return true if the CRC passes or there is none
     */
    boolean read(long[] codeword, long[] payload);
}
