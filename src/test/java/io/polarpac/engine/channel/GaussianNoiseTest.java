package io.polarpac.engine.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntFunction;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

/** Statistics of the noise as a decoder receives it. Each bound is at least four standard errors wide. */
class GaussianNoiseTest {
    private static final int LENGTH = 128;
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    private static final Channel.Awgn CHANNEL = new Channel.Awgn(-0.5);

    @Test
    void momentsAndTailCountsAreNormal() {
        int frames = 1 << 20;
        double samples = (double) frames * LENGTH;
        double[] powerSums = new double[4];
        // Bins half a deviation wide; the outer two are open and start at ±5.
        long[] bins = new long[22];
        IntFunction<double[]> noise = noise(CHANNEL, 1);
        for (int frame = 0; frame < frames; frame++) {
            for (double z : noise.apply(frame)) {
                powerSums[0] += z;
                powerSums[1] += z * z;
                powerSums[2] += z * z * z;
                powerSums[3] += z * z * z * z;
                bins[Math.max(0, Math.min(21, (int) (2 * z + 11)))]++;
            }
        }

        double[] moments = {0, 1, 0, 3};
        double[] variances = {1, 2, 15, 96};
        for (int i = 0; i < 4; i++) {
            assertThat(powerSums[i] / samples)
                    .as("moment %d", i + 1)
                    .isCloseTo(moments[i], within(4 * Math.sqrt(variances[i] / samples)));
        }
        for (int bin = 0; bin < bins.length; bin++) {
            double from = bin == 0 ? -40 : (bin - 11) / 2.0;
            double expected = samples * NORMAL.probability(from, bin == 21 ? 40 : (bin - 10) / 2.0);
            assertThat((double) bins[bin]).as("from %s", from).isCloseTo(expected, within(4 * Math.sqrt(expected)));
        }
    }

    @Test
    void positionsOfAFrameAreIndependent() {
        IntFunction<double[]> noise = noise(CHANNEL, 2);
        assertIndependent(noise, noise, true);
    }

    @Test
    void neighbouringFramesAreIndependent() {
        IntFunction<double[]> next = noise(CHANNEL, 3);
        assertIndependent(noise(CHANNEL, 3), frame -> next.apply(frame + 1), false);
    }

    @Test
    void neighbouringSeedsAreIndependent() {
        assertIndependent(noise(CHANNEL, 4), noise(CHANNEL, 5), false);
    }

    @Test
    void neighbouringPointsAreIndependent() {
        assertIndependent(noise(CHANNEL, 6), noise(new Channel.Awgn(Math.nextUp(CHANNEL.esN0Db())), 6), false);
    }

    /** Correlates every position with every other, in value and in energy: a shared radius shows only in the latter. */
    private static void assertIndependent(IntFunction<double[]> left, IntFunction<double[]> right, boolean same) {
        int frames = 10_000;
        double[][] values = new double[LENGTH][LENGTH];
        double[][] energies = new double[LENGTH][LENGTH];
        for (int frame = 0; frame < frames; frame++) {
            double[] x = left.apply(frame);
            double[] y = right.apply(frame);
            for (int i = 0; i < LENGTH; i++) {
                addScaled(values[i], energies[i], x[i], y);
            }
        }
        assertUncorrelated(values, frames, same);
        assertUncorrelated(energies, frames, same);
    }

    private static void addScaled(double[] values, double[] energies, double x, double[] y) {
        double energy = (x * x - 1) / 2;
        for (int j = 0; j < LENGTH; j++) {
            values[j] += x * y[j];
            energies[j] += energy * (y[j] * y[j] - 1);
        }
    }

    private static void assertUncorrelated(double[][] products, int frames, boolean symmetric) {
        double chiSquared = 0;
        double largest = 0;
        int pairs = 0;
        for (int i = 0; i < LENGTH; i++) {
            for (int j = symmetric ? i + 1 : 0; j < LENGTH; j++) {
                double score = products[i][j] / Math.sqrt(frames);
                chiSquared += score * score;
                largest = Math.max(largest, Math.abs(score));
                pairs++;
            }
        }
        assertThat(largest).isLessThan(5.5);
        assertThat(ChiSquaredDistribution.of(pairs).cumulativeProbability(chiSquared))
                .isBetween(1e-5, 1 - 1e-5);
    }

    /** The noise in units of σ, recovered from LLR = 2y/σ² with y = 1 + noise. The array is reused. */
    private static IntFunction<double[]> noise(Channel.Awgn channel, long seed) {
        ChannelSimulator simulator = new ChannelSimulator(channel, LENGTH, seed);
        double variance = 1 / (2 * Math.pow(10, channel.esN0Db() / 10));
        double perSigma = 1 / Math.sqrt(variance);
        long[] zeros = new long[2];
        float[] llrs = new float[LENGTH];
        double[] z = new double[LENGTH];
        return frame -> {
            simulator.transmit(frame, zeros, llrs, 0);
            for (int i = 0; i < LENGTH; i++) {
                z[i] = (llrs[i] * variance / 2 - 1) * perSigma;
            }
            return z;
        };
    }
}
