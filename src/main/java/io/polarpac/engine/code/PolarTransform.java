package io.polarpac.engine.code;

import io.polarpac.engine.Internal;

/** x = u·F^⊗n with F = [1 0; 1 1] and no bit reversal, 64 bits at a time. */
@Internal
public final class PolarTransform {
    private PolarTransform() {}

    /** Transforms n bits in place. The transform is its own inverse. */
    public static void apply(long[] words, int n) {
        apply(words, words, n);
    }

    static void apply(long[] from, long[] to, int n) {
        int count = Bits.words(n);
        if (count < 4) {
            to[0] = withinWord(from[0]);
            if (count == 2) {
                to[1] = withinWord(from[1]);
                to[0] ^= to[1];
            }
            return;
        }
        // Two stages a pass keep the words in registers and the loops few.
        for (int w = 0; w < count; w += 4) {
            long d = withinWord(from[w + 3]);
            long c = withinWord(from[w + 2]) ^ d;
            long b = withinWord(from[w + 1]);
            to[w] = withinWord(from[w]) ^ b ^ c;
            to[w + 1] = b ^ d;
            to[w + 2] = c;
            to[w + 3] = d;
        }
        for (int half = 4; half < count; half *= 2) {
            for (int pair = 0; pair < count / 2; pair += 4) {
                int w = pair + (pair & -half);
                to[w] ^= to[w + half];
                to[w + 1] ^= to[w + half + 1];
                to[w + 2] ^= to[w + half + 2];
                to[w + 3] ^= to[w + half + 3];
            }
        }
    }

    /** The six stages inside a word. Those beyond a short code's length only add zeros. */
    private static long withinWord(long word) {
        long x = word ^ ((word >>> 1) & 0x5555555555555555L);
        x ^= (x >>> 2) & 0x3333333333333333L;
        x ^= (x >>> 4) & 0x0F0F0F0F0F0F0F0FL;
        x ^= (x >>> 8) & 0x00FF00FF00FF00FFL;
        x ^= (x >>> 16) & 0x0000FFFF0000FFFFL;
        return x ^ (x >>> 32);
    }
}
