package io.polarpac.engine.decoder;

/**
 * A decoder's output buffer, from {@link DecoderFactory#newFrame()}. The caller owns it and may reuse it; each decode
 * overwrites it. Bit i of a packed array is {@code words[i >>> 6] >>> i & 1}.
 */
public final class DecodedFrame {
    final long[] payload;
    final long[] codeword;
    final Counters counters = new Counters();
    FrameStatus status = FrameStatus.DECODED;

    DecodedFrame(int payloadBits, int transmittedBits) {
        payload = new long[Math.ceilDiv(payloadBits, Long.SIZE)];
        codeword = new long[Math.ceilDiv(transmittedBits, Long.SIZE)];
    }

    /** The payload bits, packed, without the CRC. */
    public long[] payload() {
        return payload;
    }

    /** The word decided on, packed, in the order of the LLRs. */
    public long[] codeword() {
        return codeword;
    }

    public FrameStatus status() {
        return status;
    }

    public Counters counters() {
        return counters;
    }
}
