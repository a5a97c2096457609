package io.polarpac.engine.code;

import io.polarpac.engine.Internal;
import io.polarpac.engine.InvalidInputException;

/** Bits packed in a {@code long[]}: bit i is {@code words[i >>> 6] >>> i & 1}, and unused high bits are zero. */
public final class Bits {
    private Bits() {}

    /** The number of words that hold this many bits. */
    public static int words(int bits) {
        return (bits + 63) >>> 6;
    }

    public static int get(long[] words, int i) {
        return (int) (words[i >>> 6] >>> i) & 1;
    }

    public static void set(long[] words, int i, int bit) {
        words[i >>> 6] = (words[i >>> 6] & ~(1L << i)) | ((bit & 1L) << i);
    }

    /** Reads a string of 0 and 1, index 0 first; an error names {@code field}. */
    public static long[] parse(String field, String text) {
        long[] words = new long[words(text.length())];
        for (int i = 0; i < text.length(); i++) {
            char digit = text.charAt(i);
            if (digit != '0' && digit != '1') {
                throw new InvalidInputException(
                        field,
                        field + " has '" + Character.toString(text.codePointAt(i)) + "' at position " + i
                                + "; a bit string holds only 0 and 1");
            }
            words[i >>> 6] |= (digit & 1L) << i;
        }
        return words;
    }

    public static String format(long[] words, int bits) {
        char[] digits = new char[bits];
        for (int i = 0; i < bits; i++) {
            digits[i] = (char) ('0' + get(words, i));
        }
        return new String(digits);
    }

    /** ORs {@code count} bits of {@code from} into {@code to}, a word at a time. */
    @Internal
    public static void orRange(long[] from, int fromPosition, long[] to, int toPosition, int count) {
        for (int done = 0; done < count; done += Long.SIZE) {
            int bits = Math.min(Long.SIZE, count - done);
            or(to, toPosition + done, bits, read(from, fromPosition + done, bits));
        }
    }

    /** The {@code count} bits from {@code position} on, 1 to 64 of them. */
    static long read(long[] words, int position, int count) {
        long value = words[position >>> 6] >>> position;
        if ((position & 63) + count > 64) {
            value |= words[(position >>> 6) + 1] << -position;
        }
        return value & (-1L >>> -count);
    }

    /** ORs in a value of {@code count} bits, 1 to 64, from {@code position} on. */
    static void or(long[] words, int position, int count, long value) {
        words[position >>> 6] |= value << position;
        if ((position & 63) + count > 64) {
            words[(position >>> 6) + 1] |= value >>> -position;
        }
    }

    /** Copies the first {@code bits} bits, at least one, and clears the rest of the last word. */
    static void copy(long[] from, long[] to, int bits) {
        int last = words(bits) - 1;
        for (int w = 0; w < last; w++) {
            to[w] = from[w];
        }
        to[last] = from[last] & (-1L >>> -bits);
    }
}
