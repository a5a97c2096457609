package io.polarpac.engine.code;

import java.util.Arrays;

/**
 * Moves the bits of a dense string to given positions and back. Positions that rise within one word move together, with
 * a single {@link Long#expand} or {@link Long#compress}.
 */
final class Placement {
    private final int[] wordOfRun;
    private final long[] maskOfRun;

    /** Bit j of the dense string belongs at {@code positions[j]}. */
    Placement(int[] positions) {
        int[] words = new int[positions.length];
        long[] masks = new long[positions.length];
        int runs = 0;
        for (int j = 0; j < positions.length; j++) {
            if (j == 0 || positions[j] < positions[j - 1] || positions[j] >>> 6 != words[runs - 1]) {
                words[runs++] = positions[j] >>> 6;
            }
            masks[runs - 1] |= 1L << positions[j];
        }
        wordOfRun = Arrays.copyOf(words, runs);
        maskOfRun = Arrays.copyOf(masks, runs);
    }

    /** Fills the positions of {@code sparse} and clears its other bits. */
    void scatter(long[] dense, long[] sparse) {
        Arrays.fill(sparse, 0);
        int taken = 0;
        for (int run = 0; run < maskOfRun.length; run++) {
            int count = Long.bitCount(maskOfRun[run]);
            sparse[wordOfRun[run]] |= Long.expand(Bits.read(dense, taken, count), maskOfRun[run]);
            taken += count;
        }
    }

    void gather(long[] sparse, long[] dense) {
        long pending = 0;
        int filled = 0;
        int written = 0;
        for (int run = 0; run < maskOfRun.length; run++) {
            long bits = Long.compress(sparse[wordOfRun[run]], maskOfRun[run]);
            int total = filled + Long.bitCount(maskOfRun[run]);
            pending |= bits << filled;
            if (total >= 64) {
                dense[written++] = pending;
                pending = bits >>> 1 >>> (63 - filled);
            }
            filled = total & 63;
        }
        if (filled > 0) {
            dense[written] = pending;
        }
    }
}
