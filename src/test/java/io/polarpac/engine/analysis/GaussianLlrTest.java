package io.polarpac.engine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GaussianLlrTest {
    private static final Percentage SEVEN_DIGITS = withinPercentage(1e-5);

    /** The expected values are the paper's integrals by mpmath's tanh-sinh quadrature at 60 digits. */
    @ParameterizedTest
    @CsvSource({
        "1e-20, 3.6067376022e-21, 1.0, 1.0406844905e-20, 1.8033688011e-21",
        "1e-6, 3.6067367005e-7, 0.99999963933, 1.04068371e-6, 1.8033686884e-7",
        "0.03, 0.010739857966, 0.98926014203, 0.030531750097, 0.0053999624776",
        "0.9, 0.26657590162, 0.73342409838, 0.52782763032, 0.15319283045",
        "1.1, 0.31347138343, 0.68652861657, 0.57711510569, 0.18477534997",
        "3.5566, 0.68175372699, 0.31824627301, 0.57373595614, 0.50327694216",
        "50, 0.99999875471, 1.2452852512e-6, 4.4613854071e-6, 0.99999462359",
        "333, 1.0, 9.6784605444e-38, 3.7978169939e-37, 1.0",
        "2500, 1.0, 1.8791196313e-273, 7.4967634136e-273, 1.0"
    })
    void keepsSevenDigitsInBothTails(
            double mean, double capacity, double equivocation, double varentropy, double cutoff) {
        Moments moments = GaussianLlr.moments(Math.log(mean));

        assertThat(moments.capacity()).isCloseTo(capacity, SEVEN_DIGITS);
        assertThat(moments.equivocation()).isCloseTo(equivocation, SEVEN_DIGITS);
        assertThat(moments.varentropy()).isCloseTo(varentropy, SEVEN_DIGITS);
        assertThat(moments.cutoffRate()).isCloseTo(cutoff, SEVEN_DIGITS);
    }

    @Test
    void agreesWithPlainQuadratureBetweenTheTablesPoints() {
        for (double mean = 0.01; mean < 400; mean *= 1.13) {
            double deviation = Math.sqrt(2 * mean);
            double step = 0.005;
            double loss = 0;
            double squaredLoss = 0;
            for (double z = -30; z < 12; z += step) {
                double weight = step * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
                double bits = Math.log1p(Math.exp(-mean - deviation * z)) / Math.log(2);
                loss += weight * bits;
                squaredLoss += weight * bits * bits;
            }
            Moments moments = GaussianLlr.moments(Math.log(mean));

            assertThat(moments.equivocation()).as("m = %s", mean).isCloseTo(loss, SEVEN_DIGITS);
            assertThat(moments.varentropy()).as("m = %s", mean).isCloseTo(squaredLoss - loss * loss, SEVEN_DIGITS);
        }
    }

    @Test
    void invertsTheCapacityFarBeyondWhatADoubleHolds() {
        for (double logMean = -2000; logMean < 45; logMean += logMean < -40 ? 97 : 0.07) {
            assertThat(GaussianLlr.logMeanOfCapacity(GaussianLlr.capacityLogOdds(logMean)))
                    .isCloseTo(logMean, within(1e-7));
        }
    }
}
