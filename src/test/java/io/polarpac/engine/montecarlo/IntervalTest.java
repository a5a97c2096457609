package io.polarpac.engine.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IntervalTest {
    @Property(tries = 100, seed = "1")
    void endsLeaveTwoAndAHalfPercentInEachBinomialTail(
            @ForAll @IntRange(min = 1, max = 40) int errors, @ForAll @IntRange(min = 1, max = 100_000) int right) {
        int frames = errors + right;
        Interval interval = Interval.clopperPearson(errors, frames);

        assertThat(atMost(errors - 1, frames, interval.low())).isCloseTo(0.975, within(1e-7));
        assertThat(atMost(errors, frames, interval.high())).isCloseTo(0.025, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 1000, 10_000_000_000L, 1_000_000_000_000_000L})
    void noErrorsAndNothingButErrorsHaveClosedForms(long frames) {
        double logLow = Math.log(0.025) / frames;

        assertThat(Interval.clopperPearson(0, frames).low()).isZero();
        assertThat(Interval.clopperPearson(0, frames).high()).isCloseTo(-Math.expm1(logLow), withinPercentage(1e-6));
        assertThat(Interval.clopperPearson(frames, frames).low()).isCloseTo(Math.exp(logLow), within(1e-12));
        assertThat(Interval.clopperPearson(frames, frames).high()).isOne();
    }

    @Test
    void manyFramesMeetThePoissonAndNormalLimits() {
        Interval rare = Interval.clopperPearson(100, 10_000_000_000L);
        Interval common = Interval.clopperPearson(5_000_000_000L, 10_000_000_000L);

        assertThat(rare.low()).isCloseTo(81.364e-10, withinPercentage(0.001));
        assertThat(rare.high()).isCloseTo(121.627e-10, withinPercentage(0.001));
        assertThat(common.high() - 0.5).isCloseTo(1.96 * 0.5e-5, withinPercentage(0.01));
    }

    @Test
    void noFramesSayNothing() {
        assertThat(Interval.clopperPearson(0, 0)).isEqualTo(new Interval(0, 1));
    }

    @Test
    void refusesMoreErrorsThanFrames() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Interval.clopperPearson(3, 2))
                .withMessageContaining("errors is 3");
    }

    private static double atMost(int errors, int frames, double rate) {
        double term = Math.exp(frames * Math.log1p(-rate));
        double sum = term;
        for (int k = 1; k <= errors; k++) {
            term *= (frames - k + 1.0) / k * rate / (1 - rate);
            sum += term;
        }
        return sum;
    }
}
