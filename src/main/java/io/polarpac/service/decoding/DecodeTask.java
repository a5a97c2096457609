package io.polarpac.service.decoding;

import io.polarpac.engine.code.BlockCode;
import io.polarpac.engine.decoder.DecoderFactory;
import io.polarpac.engine.decoder.DecoderSettings;
import java.util.Set;

/** Frames to decode, and how. Decoding turns the LLRs to the engine's sign in place. */
public record DecodeTask(DecoderFactory factory, LlrBatch llrs, LlrSign sign, Set<Include> include) {

    public DecodeTask {
        if (llrs.frameLength() != factory.code().transmittedBits()) {
            throw new IllegalArgumentException("frames of " + llrs.frameLength() + " LLRs for " + factory.code());
        }
    }

    public BlockCode code() {
        return factory.code();
    }

    public DecoderSettings settings() {
        return factory.settings();
    }

    /** The most list entries that the answer holds for one frame. */
    public int candidatesPerFrame() {
        return include.contains(Include.LIST) ? settings().listSize() : 0;
    }
}
