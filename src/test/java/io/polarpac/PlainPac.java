package io.polarpac;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** PAC(128,64) and a noisy channel, written from their definitions with none of the engine's code. */
public final class PlainPac {
    public static final int N = 128;

    private static final int[] TAPS = {1, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1};
    private static final int[] REED_MULLER =
            IntStream.range(0, N).filter(i -> Integer.bitCount(i) >= 4).toArray();

    /** Messages, their codewords and the LLRs received. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Frames(List<String> messages, List<String> codewords, double[][] llrs) {
        public double[][] scaledBy(double factor) {
            double[][] scaled = new double[llrs.length][N];
            for (int i = 0; i < llrs.length * N; i++) {
                scaled[i / N][i % N] = factor * llrs[i / N][i % N];
            }
            return scaled;
        }
    }

    private PlainPac() {}

    public static Frames noisyFrames(int count, double ebN0Db, long seed) {
        return frames(count, ebN0Db, seed, false);
    }

    /** Frames whose 64 information bits are 53 of payload and a CRC-11. */
    public static Frames noisyFramesWithCrc11(int count, double ebN0Db, long seed) {
        return frames(count, ebN0Db, seed, true);
    }

    private static Frames frames(int count, double ebN0Db, long seed, boolean crc) {
        Random random = new Random(seed);
        int k = crc ? 53 : 64;
        double variance = N / (2.0 * k * Math.pow(10, ebN0Db / 10));
        Frames frames = new Frames(new ArrayList<>(), new ArrayList<>(), new double[count][N]);
        for (double[] llrs : frames.llrs()) {
            String message = random.ints(k, 0, 2).mapToObj(Integer::toString).collect(Collectors.joining());
            String codeword = encode(crc ? message + crc11(message) : message);
            for (int i = 0; i < N; i++) {
                double received = (codeword.charAt(i) == '0' ? 1 : -1) + Math.sqrt(variance) * random.nextGaussian();
                llrs[i] = 2 * received / variance;
            }
            frames.messages().add(message);
            frames.codewords().add(codeword);
        }
        return frames;
    }

    /** x = v·T·F^⊗7, where F^⊗7 has a 1 in row i and column j if the bits of j are among those of i. */
    private static String encode(String information) {
        int[] u = new int[N + TAPS.length];
        for (int bit = 0; bit < REED_MULLER.length; bit++) {
            for (int delay = 0; delay < TAPS.length; delay++) {
                u[REED_MULLER[bit] + delay] ^= TAPS[delay] & (information.charAt(bit) - '0');
            }
        }
        StringBuilder codeword = new StringBuilder();
        for (int column = 0; column < N; column++) {
            int sum = 0;
            for (int row = column; row < N; row = (row + 1) | column) {
                sum ^= u[row];
            }
            codeword.append(sum);
        }
        return codeword.toString();
    }

    /** The remainder by x^11 + x^10 + x^9 + x^5 + 1. */
    private static String crc11(String message) {
        int remainder = 0;
        for (char digit : (message + "0".repeat(11)).toCharArray()) {
            remainder = remainder << 1 | (digit - '0');
            remainder ^= (remainder >> 11) * 0xE21;
        }
        return Integer.toBinaryString(1 << 11 | remainder).substring(1);
    }
}
