package io.polarpac.service.simulation.sweep;

import io.polarpac.engine.montecarlo.Tally;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How far a sweep has come and how long the rest may take.
 *
 * @param progress the mean over all decoders' points of the share that is done, 0 to 1
 * @param secondsLeft at the speed so far; empty until something has been measured
 */
public record Forecast(double progress, OptionalDouble secondsLeft) {

    /**
     * A point that has not begun is taken to cost what the one before it did per frame, with an error rate that falls
     * by the same factor as between the two points before it.
     */
    public static Forecast of(Scoreboard board) {
        double done = 0;
        double[] workLeft = new double[board.points()];
        for (int decoder = 0; decoder < board.decoders(); decoder++) {
            done += forecastCurve(board, decoder, workLeft);
        }
        return new Forecast(done / (board.points() * board.decoders()), wallSeconds(board, workLeft));
    }

    /** Adds each point's remaining thread time to {@code workLeft}, and returns how many points' worth is done. */
    private static double forecastCurve(Scoreboard board, int decoder, double[] workLeft) {
        StopRule rule = board.rule();
        List<Optional<StopReason>> reasons = board.stopReasons(decoder);
        double floor = rule.ferFloor() == null ? 0 : rule.ferFloor();
        double done = 0;
        double fer = 1;
        double fall = 1;
        double nanosPerFrame = 0;
        for (int point = 0; point < board.points(); point++) {
            Tally tally = board.tally(point, decoder);
            boolean likelySkipped = fer < floor;
            if (tally.frames() > 0) {
                double measured = Math.max(0.5, (double) tally.frameErrors()) / tally.frames();
                fall = point == 0 ? 1 : Math.min(1, measured / fer);
                fer = measured;
                nanosPerFrame = (double) tally.nanos() / tally.frames();
            } else {
                fer *= fall;
            }
            if (reasons.get(point).isPresent()) {
                done++;
            } else if (!likelySkipped || tally.frames() > 0) {
                double frames = Math.max(rule.expectedFrames(fer), (double) Checkpoints.after(tally.frames()));
                double elapsed = (double) board.elapsedNanos(point);
                done += Math.max(tally.frames() / frames, elapsed / rule.nanosLeft(0));
                workLeft[point] += (frames - tally.frames()) * nanosPerFrame;
            }
        }
        return done;
    }

    private static OptionalDouble wallSeconds(Scoreboard board, double[] workLeft) {
        double work = (double) board.workNanos();
        double wall = 0;
        for (int point = 0; point < board.points(); point++) {
            wall += (double) board.elapsedNanos(point);
        }
        if (work == 0) {
            return OptionalDouble.empty();
        }
        double nanos = 0;
        for (int point = 0; point < board.points(); point++) {
            double limit = (double) Math.max(0, board.rule().nanosLeft(board.elapsedNanos(point)));
            nanos += Math.min(workLeft[point] * wall / work, limit);
        }
        return OptionalDouble.of(nanos / 1e9);
    }
}
