package io.polarpac.service.simulation.sweep;

import io.polarpac.engine.InvalidInputException;
import io.polarpac.engine.montecarlo.Interval;
import io.polarpac.engine.montecarlo.Tally;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * When one decoder's point ends. A null limit does not apply.
 *
 * <p>A rule with wider limits ends a point at the same checkpoint or a later one. That is why a resumed job reaches the
 * counts of one that had the wider rule from the start.
 */
public record StopRule(
        @Nullable Long frameErrors,
        long minFrames,
        long maxFrames,
        @Nullable Double ferFloor,
        @Nullable Double maxSeconds) {

    static final long MOST_FRAMES = 1_000_000_000_000L;
    private static final long MOST_SECONDS = 1_000_000_000L;
    /** With no error in n frames, the 95% interval ends at about this number over n. */
    private static final double ZERO_ERROR_BOUND = 3.689;

    public StopRule {
        require("frameErrors", frameErrors, frameErrors == null || frameErrors >= 1, "at least 1");
        require("minFrames", minFrames, minFrames >= 0 && minFrames <= MOST_FRAMES, "0 to " + MOST_FRAMES);
        require("maxFrames", maxFrames, maxFrames >= 1 && maxFrames <= MOST_FRAMES, "1 to " + MOST_FRAMES);
        require("minFrames", minFrames, minFrames <= maxFrames, "at most stop.maxFrames, " + maxFrames);
        require("ferFloor", ferFloor, ferFloor == null || (ferFloor >= 0 && ferFloor < 1), "below 1, or 0 for none");
        require(
                "maxSeconds",
                maxSeconds,
                maxSeconds == null || (maxSeconds > 0 && maxSeconds <= MOST_SECONDS),
                "above 0 and at most " + MOST_SECONDS);
    }

    /** Why a point with these counts, worked on for this long, has ended; empty if it goes on. */
    Optional<StopReason> reasonToStop(Tally tally, long elapsedNanos) {
        long frames = tally.frames();
        if (frames >= minFrames && (frames >= maxFrames || Checkpoints.includes(frames))) {
            if (hasEnoughErrors(tally)) {
                return Optional.of(StopReason.FRAME_ERRORS);
            }
            if (isSurelyUnderFloor(tally)) {
                return Optional.of(StopReason.FER_FLOOR);
            }
        }
        if (frames >= maxFrames) {
            return Optional.of(StopReason.MAX_FRAMES);
        }
        return nanosLeft(elapsedNanos) <= 0 ? Optional.of(StopReason.MAX_SECONDS) : Optional.empty();
    }

    /** Whether a point that ended with these counts makes the cleaner points needless. */
    boolean reachesFloor(Tally tally) {
        return isUnderFloor(tally) && (hasEnoughErrors(tally) || isSurelyUnderFloor(tally));
    }

    /** {@link Long#MAX_VALUE} without a time limit. */
    long nanosLeft(long elapsedNanos) {
        return maxSeconds == null ? Long.MAX_VALUE : (long) Math.ceil(maxSeconds * 1e9) - elapsedNanos;
    }

    /** About how many frames a point takes at this frame error rate, time aside. */
    double expectedFrames(double fer) {
        double frames = frameErrors == null ? Double.POSITIVE_INFINITY : frameErrors / fer;
        if (ferFloor != null && fer < ferFloor) {
            frames = Math.min(frames, ZERO_ERROR_BOUND * ferFloor / Math.pow(ferFloor - fer, 2));
        }
        return Math.clamp(frames, (double) minFrames, (double) maxFrames);
    }

    private boolean hasEnoughErrors(Tally tally) {
        return frameErrors != null && tally.frameErrors() >= frameErrors;
    }

    private boolean isUnderFloor(Tally tally) {
        return ferFloor != null && tally.frameErrors() < ferFloor * tally.frames();
    }

    private boolean isSurelyUnderFloor(Tally tally) {
        return ferFloor != null
                && isUnderFloor(tally)
                && tally.frames() * ferFloor >= 0.9 // spares the costly interval where it cannot be low enough
                && Interval.clopperPearson(tally.frameErrors(), tally.frames()).high() < ferFloor;
    }

    private static void require(String name, @Nullable Number value, boolean valid, String range) {
        if (!valid) {
            throw new InvalidInputException("stop." + name, "stop." + name + " is " + value + "; it must be " + range);
        }
    }
}
