package io.polarpac.engine.decoder;

import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Decodes frames of one code. A decoder owns its scratch memory, serves one thread at a time and allocates nothing per
 * frame, except that a stack grows on demand. An LLR is ln P(0)/P(1); it may be infinite but not NaN.
 */
public interface Decoder {

    /** Decodes the frame whose LLRs start at {@code offset}. */
    void decode(float[] llrs, int offset, DecodedFrame out);

    /**
     * Decodes consecutive frames, with the results of {@link #decode}. It is fastest for multiples of
     * {@link DecoderFactory#batchFrames()}.
     */
    void decodeAll(float[] llrs, int offset, DecodedFrame[] out, int frames);

    /**
     * The final list of the last {@link #decode} call, best path first, whether or not it passes the CRC. A decoder
     * without a list, or a code of several blocks, gives the one word decided on. The frames are new, with no counters.
     */
    List<DecodedFrame> candidates();

    /**
     * Makes a long decode throw {@link java.util.concurrent.CancellationException} soon after the condition turns
     * true. The decoder stays usable.
     */
    void stopWhen(BooleanSupplier stop);
}
