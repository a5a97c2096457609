package io.polarpac.service.simulation.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.polarpac.engine.InvalidInputException;
import io.polarpac.engine.code.Preset;
import io.polarpac.engine.decoder.DecoderFactory;
import io.polarpac.engine.decoder.DecoderSettings;
import io.polarpac.engine.decoder.DecoderType;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class MemoryBudgetTest {
    private final DecoderFactory large = DecoderFactory.of(
            Preset.PAC_1024_512.code(), DecoderSettings.of(DecoderType.SCL).withListSize(4096));
    private final MemoryBudget roomForOne = new MemoryBudget(large.bytesPerDecoder() * 3 / 2);

    @Test
    void aSecondChunkWaitsUntilTheFirstHasLeft() {
        List<DecoderFactory> one = List.of(large);

        assertThatThrownBy(
                        () -> roomForOne.within(one, () -> true, () -> roomForOne.within(one, () -> true, () -> "ran")))
                .isInstanceOf(CancellationException.class);
        assertThat(roomForOne.within(one, () -> true, () -> "ran")).isEqualTo("ran");
    }

    @Test
    void decodersThatCanNeverFitAreRefused() {
        assertThatThrownBy(() -> roomForOne.requireFit(List.of(large, large)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("MiB together");
    }
}
