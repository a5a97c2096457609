package io.polarpac.service.simulation.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckpointsTest {

    @ParameterizedTest
    @CsvSource({"0,1", "99,100", "100,102", "249,250", "250,255", "500,510", "999,1000", "1000,1020", "7345678,7400000"
    })
    void theGridIsTheOneThatStoredCountsWereMadeWith(long frames, long next) {
        assertThat(Checkpoints.after(frames)).isEqualTo(next);
    }

    @Test
    void stepsAreAtMostTwoPercentAndHitEveryCheckpoint() {
        for (long frames = 100; frames < StopRule.MOST_FRAMES; frames = Checkpoints.after(frames)) {
            long next = Checkpoints.after(frames);
            assertThat(next - frames).isBetween(2L, frames / 50);
            assertThat(Checkpoints.includes(next)).isTrue();
            assertThat(Checkpoints.includes(next - 1)).isFalse();
            assertThat(Checkpoints.after(next - 1)).isEqualTo(next);
        }
    }
}
