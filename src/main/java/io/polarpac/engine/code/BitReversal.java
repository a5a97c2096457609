package io.polarpac.engine.code;

import io.polarpac.engine.Internal;

/** Arıkan's permutation B_N, which moves each position to the one whose binary digits are reversed. */
@Internal
public final class BitReversal {
    /** Entry d has the positions within a word whose binary digit d is 0. */
    private static final long[] DIGIT_CLEAR = {
        0x5555555555555555L, 0x3333333333333333L, 0x0F0F0F0F0F0F0F0FL,
        0x00FF00FF00FF00FFL, 0x0000FFFF0000FFFFL, 0x00000000FFFFFFFFL
    };

    private BitReversal() {}

    /** Where position i of n goes. */
    public static int index(int i, int n) {
        return Integer.reverse(i) >>> (Integer.numberOfLeadingZeros(n) + 1);
    }

    /** Permutes n packed bits in place. The permutation is its own inverse. */
    public static void apply(long[] words, int n) {
        int count = Bits.words(n);
        for (int low = 0, high = Integer.numberOfTrailingZeros(n) - 1; low < high; low++, high--) {
            for (int w = 0; w < count; w++) {
                swapDigits(words, w, low, high);
            }
        }
    }

    /** Exchanges word w's positions whose digits (high, low) are (0, 1) with those where they are (1, 0). */
    private static void swapDigits(long[] words, int w, int low, int high) {
        if (high < 6) {
            int distance = (1 << high) - (1 << low);
            long differ = (words[w] ^ (words[w] >>> distance)) & DIGIT_CLEAR[high] & ~DIGIT_CLEAR[low];
            words[w] ^= differ | (differ << distance);
            return;
        }
        int highStride = 1 << (high - 6);
        if ((w & highStride) != 0) {
            return;
        }
        if (low < 6) {
            long differ = ((words[w] >>> (1 << low)) ^ words[w + highStride]) & DIGIT_CLEAR[low];
            words[w] ^= differ << (1 << low);
            words[w + highStride] ^= differ;
        } else if ((w & (1 << (low - 6))) != 0) {
            int other = w + highStride - (1 << (low - 6));
            long word = words[w];
            words[w] = words[other];
            words[other] = word;
        }
    }
}
