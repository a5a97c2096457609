package io.polarpac.service.decoding;

import io.polarpac.engine.InvalidInputException;
import io.polarpac.service.limits.Limits;
import io.polarpac.service.limits.Ticket;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Frames of one length, none with a NaN. They lie in segments of whole frames, so a batch grows without copying. */
public final class LlrBatch {
    /** Small enough for the collector to treat a segment as an ordinary object. */
    private static final int SEGMENT_VALUES = 1 << 16;

    private final List<float[]> segments;
    private final int frameLength;
    private final int framesPerSegment;
    private final int frames;

    private LlrBatch(List<float[]> segments, int frameLength, int framesPerSegment, int frames) {
        this.segments = segments;
        this.frameLength = frameLength;
        this.framesPerSegment = framesPerSegment;
        this.frames = frames;
    }

    /** Takes over an array that holds one or more frames, one after the other. */
    public static LlrBatch of(float[] llrs, int frameLength) {
        int frames = wholeFrames(llrs.length, frameLength);
        return new LlrBatch(List.of(llrs), frameLength, frames, frames);
    }

    public int frames() {
        return frames;
    }

    public int frameLength() {
        return frameLength;
    }

    float[] segment(int frame) {
        return segments.get(frame / framesPerSegment);
    }

    int offset(int frame) {
        return frame % framesPerSegment * frameLength;
    }

    /** How many frames lie side by side from this one on. */
    int adjacent(int frame) {
        return Math.min(frames - frame, framesPerSegment - frame % framesPerSegment);
    }

    float[] copyOf(int frame) {
        return Arrays.copyOfRange(segment(frame), offset(frame), offset(frame) + frameLength);
    }

    static void negate(float[] llrs, int from, int count) {
        for (int i = from; i < from + count; i++) {
            llrs[i] = -llrs[i];
        }
    }

    private static int wholeFrames(long values, int frameLength) {
        if (values == 0 || values % frameLength != 0) {
            throw new InvalidInputException(
                    "llrs", "There are %d LLRs; send one or more whole frames of %d".formatted(values, frameLength));
        }
        return (int) (values / frameLength);
    }

    /** Collects LLRs as they arrive, within the limit on frames and the ticket's memory. */
    public static final class Builder {
        private final int frameLength;
        private final int framesPerSegment;
        private final Ticket ticket;
        private final Limits limits;
        private final List<float[]> segments = new ArrayList<>();
        private float[] last = new float[0];
        private int filled;
        private long values;

        public Builder(int frameLength, Ticket ticket, Limits limits) {
            this.frameLength = frameLength;
            this.ticket = ticket;
            this.limits = limits;
            framesPerSegment = Integer.highestOneBit(Math.max(1, SEGMENT_VALUES / frameLength));
            segments.add(last);
        }

        /** Adds all that remains in the buffer, which need not end on a frame's edge. */
        public void add(FloatBuffer llrs) {
            values += llrs.remaining();
            limits.requireFrames("llrs", Math.ceilDiv(values, frameLength));
            while (llrs.hasRemaining()) {
                if (filled == last.length) {
                    grow(llrs.remaining());
                }
                int count = Math.min(llrs.remaining(), last.length - filled);
                llrs.get(last, filled, count);
                filled += count;
            }
        }

        public LlrBatch build() {
            return new LlrBatch(segments, frameLength, framesPerSegment, wholeFrames(values, frameLength));
        }

        /** The first segment starts small, since many requests hold one frame. */
        private void grow(int wanted) {
            int full = framesPerSegment * frameLength;
            if (last.length < full) {
                int size = Math.min(full, Math.max(wanted, 4 * last.length));
                ticket.reserve((long) Float.BYTES * (size - last.length));
                last = Arrays.copyOf(last, size);
                segments.set(0, last);
            } else {
                ticket.reserve((long) Float.BYTES * full);
                last = new float[full];
                filled = 0;
                segments.add(last);
            }
        }
    }
}
