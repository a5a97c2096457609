package io.polarpac.service.simulation.sweep;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A {@link StopRule} as a client writes it. */
@Schema(
        name = "Stop",
        description = "When each decoder's point ends. Without maxFrames, frameErrors defaults to 100 and ferFloor to"
                + " 1e-6. With it, only the limits given apply.")
public record StopSpec(
        @Schema(
                description = "End once there are this many frame errors and minFrames frames",
                minimum = "1",
                example = "100")
        @Nullable
        Long frameErrors,

        @Schema(
                description = "Frames to run before frameErrors or ferFloor can end a point; 0 if left out",
                minimum = "0",
                example = "1000")
        @Nullable
        Long minFrames,

        @Schema(
                description = "End at exactly this many frames",
                minimum = "1",
                maximum = "1000000000000",
                example = "10000000")
        @Nullable
        Long maxFrames,

        @Schema(
                description =
                        "End once the whole 95% interval is under this rate, and skip the cleaner points; 0 for none",
                minimum = "0",
                maximum = "1",
                example = "0.000001")
        @Nullable
        Double ferFloor,

        @Schema(
                description = "End a point that has been worked on for this long. Its counts are not reproducible",
                minimum = "0",
                maximum = "1000000000",
                example = "3600")
        @Nullable
        Double maxSeconds) {

    public static final StopSpec NONE = new StopSpec(null, null, null, null, null);

    private static final StopRule OPEN_ENDED = new StopRule(100L, 0, StopRule.MOST_FRAMES, 1e-6, null);
    private static final StopRule FIXED_LENGTH = new StopRule(null, 0, StopRule.MOST_FRAMES, null, null);

    public static StopSpec echo(StopRule rule) {
        return new StopSpec(rule.frameErrors(), rule.minFrames(), rule.maxFrames(), rule.ferFloor(), rule.maxSeconds());
    }

    public StopRule resolve() {
        return over(maxFrames == null ? OPEN_ENDED : FIXED_LENGTH);
    }

    /** The given rule, with the limits named here replaced. */
    public StopRule over(StopRule rule) {
        return new StopRule(
                frameErrors != null ? frameErrors : rule.frameErrors(),
                requireNonNullElse(minFrames, rule.minFrames()),
                requireNonNullElse(maxFrames, rule.maxFrames()),
                ferFloor != null ? ferFloor : rule.ferFloor(),
                maxSeconds != null ? maxSeconds : rule.maxSeconds());
    }
}
