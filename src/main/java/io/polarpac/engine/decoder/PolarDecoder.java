package io.polarpac.engine.decoder;

import io.polarpac.engine.code.Bits;
import io.polarpac.engine.code.PolarCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;

/** The decoder of a code that is sent whole, in natural or bit-reversed order. */
final class PolarDecoder implements Decoder {
    private final PolarCode code;
    private final BlockDecoder block;
    private final float[] naturalLlrs;

    PolarDecoder(PolarCode code, BlockDecoder block) {
        this.code = code;
        this.block = block;
        naturalLlrs = new float[code.bitReversed() ? code.n() : 0];
    }

    @Override
    public void decode(float[] llrs, int offset, DecodedFrame out) {
        Objects.checkFromIndexSize(offset, code.n(), llrs.length);
        out.counters.clear();
        if (code.bitReversed()) {
            for (int i = 0; i < naturalLlrs.length; i++) {
                naturalLlrs[i] = llrs[offset + reversed(i)];
            }
            out.status = block.decode(naturalLlrs, 0, out.counters, out.codeword, out.payload);
            reverse(out.codeword);
        } else {
            out.status = block.decode(llrs, offset, out.counters, out.codeword, out.payload);
        }
    }

    @Override
    public void decodeAll(float[] llrs, int offset, DecodedFrame[] out, int frames) {
        for (int frame = 0; frame < frames; frame++) {
            decode(llrs, offset + frame * code.n(), out[frame]);
        }
    }

    @Override
    public List<DecodedFrame> candidates() {
        List<DecodedFrame> list = new ArrayList<>();
        for (int rank = 0; rank < block.candidates(); rank++) {
            DecodedFrame frame = new DecodedFrame(code.payloadBits(), code.n());
            frame.status = block.candidate(rank, frame.codeword, frame.payload);
            if (code.bitReversed()) {
                reverse(frame.codeword);
            }
            list.add(frame);
        }
        return list;
    }

    @Override
    public void stopWhen(BooleanSupplier stop) {
        block.stopWhen(stop);
    }

    private void reverse(long[] codeword) {
        for (int i = 0; i < code.n(); i++) {
            int partner = reversed(i);
            if (i < partner) {
                int bit = Bits.get(codeword, i);
                Bits.set(codeword, i, Bits.get(codeword, partner));
                Bits.set(codeword, partner, bit);
            }
        }
    }

    private int reversed(int index) {
        return Integer.reverse(index) >>> (Integer.numberOfLeadingZeros(code.n()) + 1);
    }
}
