package io.polarpac.engine.nr;

import io.polarpac.engine.code.Bits;
import io.polarpac.engine.code.Encoder;

/** Segments a payload, encodes each block and rate-matches the codewords. */
final class NrEncoder implements Encoder {
    private final NrCode code;
    private final Encoder mother;
    private final long[] blockPayload;
    private final long[][] codewords;

    NrEncoder(NrCode code) {
        this.code = code;
        mother = code.motherCode().newEncoder();
        blockPayload = new long[Bits.words(code.motherCode().payloadBits())];
        codewords = new long[code.blocks()][Bits.words(code.motherCode().n())];
    }

    @Override
    public void encode(long[] payload, long[] transmitted) {
        for (int block = 0; block < codewords.length; block++) {
            code.segment(payload, block, blockPayload);
            mother.encode(blockPayload, codewords[block]);
        }
        code.transmit(codewords, transmitted);
    }
}
