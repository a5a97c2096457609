package io.polarpac.engine.decoder;

import static org.assertj.core.api.Assertions.assertThat;

import io.polarpac.benchmark.SpeedCase;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Speed must not buy frame errors. The benchmark {@code ListAccuracy} holds the same bounds down to FER 1e-3. */
class FastAccuracyTest {

    @ParameterizedTest
    @CsvSource({
        "pac-128-64:scl:32, 2.5, 100000",
        "pac-128-99:scl:8, 3.5, 30000",
        "pac-1024-512:scl:4, 1.75, 15000",
        "polar-2048-1024:scl:32, 1.0, 2500",
        "polar-4096-2048:scl:4, 1.1, 2000"
    })
    void shortcutsCostAtMostThreePercentAndFastArithmeticEight(String speedCase, double ebN0Db, long frames) {
        SpeedCase parsed = SpeedCase.parse(speedCase, ebN0Db);
        PairedRun run = new PairedRun(parsed.code(), ebN0Db, frames);
        int listSize = parsed.settings().listSize();
        long scl = run.errors(parsed.settings());

        assertThat(scl).isGreaterThan(150);
        assertThat((double) scl).isLessThanOrEqualTo(1.08 * run.leastExactErrors(parsed.settings()));
        for (DecoderType type : List.of(DecoderType.FSCL, DecoderType.PFSCL, DecoderType.VPSCL)) {
            assertThat((double) run.errors(DecoderSettings.of(type).withListSize(listSize)))
                    .as(type.id())
                    .isLessThanOrEqualTo(1.03 * scl);
        }
    }
}
