package io.polarpac.service.analysis;

import io.polarpac.engine.InvalidInputException;
import io.polarpac.engine.code.BlockCode;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** The simulated frames on which to measure the correct path's metric, as requests give them and answers echo them. */
@Schema(name = "MetricSample", description = "Also measure the correct path's metric on simulated frames.")
public record SampleSpec(
        @Schema(
                description = "10000 if absent, or as many as allowed: frames × (n·log2(2n) + transmitted bits) may be"
                        + " up to 2e8.",
                minimum = "2")
        @Nullable
        Integer frames,

        @Schema(description = "The same seed gives the same frames. If absent, one is drawn.") @Nullable
        Long seed) {

    private static final int DEFAULT_FRAMES = 10_000;
    /** A few seconds of one core. */
    private static final int MOST_OPERATIONS = 200_000_000;
    /** JavaScript rounds larger numbers. */
    private static final long DRAWN_SEED_BOUND = 1L << 53;

    int resolveFrames(BlockCode code) {
        int n = code.motherCode().n();
        int most = MOST_OPERATIONS / (n * Integer.numberOfTrailingZeros(2 * n) + code.transmittedBits());
        if (frames == null) {
            return Math.min(DEFAULT_FRAMES, most);
        }
        if (frames < 2 || frames > most) {
            throw new InvalidInputException(
                    "sample.frames", "sample.frames is " + frames + "; for this code it must be from 2 to " + most);
        }
        return frames;
    }

    long resolveSeed() {
        return seed == null ? ThreadLocalRandom.current().nextLong(DRAWN_SEED_BOUND) : seed;
    }
}
