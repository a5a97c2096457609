package io.polarpac.engine.analysis;

import static io.polarpac.engine.analysis.NormalApproximation.frameErrorRate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.polarpac.engine.channel.Channel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NormalApproximationTest {
    @ParameterizedTest
    @CsvSource({"1.892, 1e-2", "2.476, 1e-3", "2.919, 1e-4"})
    void givesTheKnownCurveOfLength128AndRateOneHalf(double ebN0Db, double fer) {
        assertThat(frameErrorRate(Channel.Awgn.ofEbN0Db(ebN0Db, 0.5), 128, 64)).isCloseTo(fer, withinPercentage(0.5));
    }

    @Test
    void twoDeviationsOfMarginOnAnErasureChannelGiveQOfTwo() {
        assertThat(frameErrorRate(new Channel.Bec(0.5), 100, 40)).isCloseTo(0.0227501, withinPercentage(1e-3));
    }

    @Test
    void theBinarySymmetricChannelHasTheLogarithmicTerm() {
        // At p = 0.2, I = 1.6 + log2(0.4) and V = 0.64, so the margin is 11.1864 bits over a deviation of 12.8.
        assertThat(frameErrorRate(new Channel.Bsc(0.2), 256, 64)).isCloseTo(0.19108, withinPercentage(0.01));
    }

    @Test
    void channelsWithoutDispersionEitherCarryTheCodeOrDoNot() {
        assertThat(frameErrorRate(new Channel.Bec(0), 8, 8)).isZero();
        assertThat(frameErrorRate(new Channel.Awgn(60), 8, 8)).isZero();
        assertThat(frameErrorRate(new Channel.Bsc(0.5), 1024, 1)).isOne();
    }
}
