package io.polarpac.engine.nr;

import io.polarpac.engine.analysis.BitChannels;
import io.polarpac.engine.code.Bits;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Clause 5.4.1 for one block: which of the mother code's N bits each of the E transmitted bits is. Immutable. */
final class RateMatcher {
    private final int n;
    private final boolean punctures;
    /** The code bit behind each transmitted bit: sub-block interleaver, bit selection and channel interleaver in one. */
    private final int[] source;
    /** The code bits that are punctured or shortened. */
    private final int[] unsent;

    RateMatcher(int k, int e, boolean uplink) {
        n = motherLength(k, e, uplink ? 1024 : 512);
        punctures = e < n && 16 * k <= 7 * e;
        int[] buffer = Interleavers.subBlock(n);
        int start = punctures ? n - e : 0;
        source = (uplink ? Arrays.stream(Interleavers.channel(e)) : IntStream.range(0, e))
                .map(j -> buffer[(start + j) % n])
                .toArray();
        unsent = punctures ? Arrays.copyOf(buffer, start) : Arrays.copyOfRange(buffer, Math.min(e, n), n);
    }

    /** Clause 5.3.1: the length that holds E, or half of it if little is repeated, and no rate under 1/8. */
    private static int motherLength(int k, int e, int longest) {
        int length = powerOfTwoAtLeast(e);
        if (16 * e <= 9 * length && 16 * k < 9 * e) {
            length /= 2;
        }
        return Math.clamp(Math.min(length, powerOfTwoAtLeast(8 * k)), 32, longest);
    }

    private static int powerOfTwoAtLeast(int value) {
        return Integer.highestOneBit(2 * value - 1);
    }

    int n() {
        return n;
    }

    /** The positions that clause 5.4.1.1 freezes whatever their reliability. */
    BitSet preFrozen() {
        BitSet frozen = new BitSet(n);
        Arrays.stream(unsent).forEach(frozen::set);
        if (punctures) {
            int e = source.length;
            frozen.set(0, 4 * e >= 3 * n ? Math.ceilDiv(3 * n - 2 * e, 4) : Math.ceilDiv(9 * n - 4 * e, 16));
        }
        return frozen;
    }

    /** How often each code bit is sent, as {@link BitChannels} takes it. */
    int[] uses() {
        int[] uses = new int[n];
        for (int bit : source) {
            uses[bit]++;
        }
        for (int bit : unsent) {
            uses[bit] = punctures ? 0 : BitChannels.KNOWN;
        }
        return uses;
    }

    /** ORs the block's E bits into {@code transmitted} from {@code position} on. */
    void transmit(long[] codeword, long[] transmitted, int position) {
        long word = 0;
        int at = position;
        for (int bit : source) {
            word |= (long) Bits.get(codeword, bit) << at;
            if ((++at & 63) == 0) {
                transmitted[(at - 1) >>> 6] |= word;
                word = 0;
            }
        }
        transmitted[(at - 1) >>> 6] |= word;
    }

    void recover(float[] llrs, int offset, float[] motherLlrs) {
        Arrays.fill(motherLlrs, 0, n, 0);
        for (int j = 0; j < source.length; j++) {
            float sum = motherLlrs[source[j]] + llrs[offset + j];
            // Two certain copies that disagree cancel.
            motherLlrs[source[j]] = Float.isNaN(sum) ? 0 : sum;
        }
        if (!punctures) {
            for (int bit : unsent) {
                motherLlrs[bit] = Float.POSITIVE_INFINITY;
            }
        }
    }
}
