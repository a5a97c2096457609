package io.polarpac.engine.montecarlo;

import io.polarpac.engine.code.Bits;
import io.polarpac.engine.code.BlockCode;

/** Consecutive frames as sent and as received, for every decoder of a run to work on. */
final class FrameGroup {
    private final int length;
    private final long[][] payloads;
    private final long[][] codewords;
    private final float[] llrs;
    private int size;

    FrameGroup(BlockCode code, int capacity) {
        this.length = code.transmittedBits();
        this.payloads = new long[capacity][Bits.words(code.payloadBits())];
        this.codewords = new long[capacity][Bits.words(length)];
        this.llrs = new float[capacity * length];
    }

    /** Takes as many of the frames from {@code first} on as fit. */
    void fill(FrameSource source, long first, long frames) {
        size = (int) Math.min(frames, payloads.length);
        for (int frame = 0; frame < size; frame++) {
            source.frame(first + frame, payloads[frame], codewords[frame], llrs, offset(frame));
        }
    }

    int size() {
        return size;
    }

    float[] llrs() {
        return llrs;
    }

    int offset(int frame) {
        return frame * length;
    }

    int wrongBits(int frame, long[] payload) {
        long[] sent = payloads[frame];
        int wrong = 0;
        for (int word = 0; word < sent.length; word++) {
            wrong += Long.bitCount(sent[word] ^ payload[word]);
        }
        return wrong;
    }

    /** Whether P(received | codeword) is strictly above P(received | the codeword sent). */
    boolean moreLikelyThanSent(int frame, long[] codeword) {
        long[] sent = codewords[frame];
        double advantage = 0;
        for (int word = 0; word < sent.length; word++) {
            for (long differing = sent[word] ^ codeword[word]; differing != 0; differing &= differing - 1) {
                int position = word * Long.SIZE + Long.numberOfTrailingZeros(differing);
                advantage += (1 - 2 * Bits.get(codeword, position)) * llrs[offset(frame) + position];
            }
        }
        return advantage > 0;
    }
}
