package io.polarpac.engine.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoxMullerTest {
    private static final long RADII = 1L << 47;

    @Test
    void radiusIsTheChiQuantileDownToTheLastValue() {
        ChiSquaredDistribution squaredRadius = ChiSquaredDistribution.of(2);
        for (long rank = 0; rank < RADII; rank += 1 + rank / 50) {
            double expected = Math.sqrt(squaredRadius.inverseSurvivalProbability((rank + 0.5) / RADII));
            assertThat((double) radius(rank)).as("rank %d", rank).isCloseTo(expected, within(2e-6));
        }
        assertThat(radius(0)).isGreaterThan(8.15f);
    }

    @Test
    void smallestRadiiAreNumbers() {
        for (long rank = RADII - 1; rank > RADII - (1L << 30); rank -= 1 << 16) {
            assertThat(radius(rank)).isBetween(0f, 0.004f);
        }
    }

    @Test
    void everyDirectionIsOnTheUnitCircle() {
        double worst = 0;
        for (int direction = Short.MIN_VALUE; direction <= Short.MAX_VALUE; direction++) {
            double angle = Math.PI * (direction + 0.5) / (1 << 16);
            worst = Math.max(worst, Math.abs(BoxMuller.cos(direction << 16) - Math.cos(angle)));
            worst = Math.max(worst, Math.abs(BoxMuller.sin(direction << 16) - Math.sin(angle)));
        }
        assertThat(worst).isLessThan(1e-6);
    }

    /** No sampling reaches this far, so this counts the inputs, among all 2^64, that give a sample past the quantile. */
    @ParameterizedTest
    @CsvSource({"1e-1, 0.01", "1e-3, 0.01", "1e-6, 0.01", "1e-9, 0.01", "1e-12, 0.01", "1e-13, 0.1", "1e-14, 1"})
    void tailsHoldTheNormalProbability(double probability, double percent) {
        double quantile = NormalDistribution.of(0, 1).inverseSurvivalProbability(probability);
        double cosineInputs = 0;
        double sineInputs = 0;
        for (int direction = Short.MIN_VALUE; direction <= Short.MAX_VALUE; direction++) {
            cosineInputs += (double) radiiBeyond(quantile, BoxMuller.cos(direction << 16));
            sineInputs += (double) radiiBeyond(quantile, BoxMuller.sin(direction << 16));
        }
        assertThat(cosineInputs / 0x1p64).isCloseTo(probability, withinPercentage(percent));
        assertThat(sineInputs / 0x1p64).isCloseTo(probability, withinPercentage(percent));
    }

    @Test
    void topBitOfTheFirstWordOnlyTurnsTheSign() {
        assertThat(BoxMuller.radius(0x8123_4567, 89)).isEqualTo(-BoxMuller.radius(0x0123_4567, 89));
    }

    /** Bisects on the rank, with which the radius falls. One of the two signs puts the sample in the upper tail. */
    private static long radiiBeyond(double quantile, float projection) {
        long count = 0;
        for (long step = RADII / 2; step > 0; step /= 2) {
            if (Math.abs(radius(count + step - 1) * projection) > quantile) {
                count += step;
            }
        }
        return count;
    }

    private static float radius(long rank) {
        return BoxMuller.radius((int) (rank >>> 16), (int) (rank & 0xFFFF));
    }
}
