package io.polarpac.service.simulation.store;

import io.polarpac.service.simulation.sweep.ChunkResult;
import io.polarpac.service.simulation.sweep.Pace;
import io.polarpac.service.simulation.sweep.Scoreboard;
import java.time.Duration;

/**
 * How a job's chunks go into the queue: how many, how long and how far to the front.
 *
 * @param threads this node's workers
 * @param chunkTime how long a chunk should take
 */
public record Planner(int threads, Duration chunkTime) {
    private static final long SERVICE_UNIT_NANOS = 250_000_000;
    private static final int TOP_PRIORITY = 7;

    /** With nothing measured, a frame might take a second. */
    Pace first() {
        return new Pace(window(threads), 1);
    }

    /** @param running the job's chunks that are running now, on all nodes */
    Pace after(ChunkResult result, int running) {
        double framesPerNano = (double) result.frames() / Math.max(1, result.nanos());
        return new Pace(window(running), Math.max(1, (long) (framesPerNano * chunkTime.toNanos())));
    }

    /**
     * The job that has had the least work goes first, so a short job passes a long one. From 16 s of thread time on,
     * all jobs are equal and take turns.
     */
    static int priority(Scoreboard board) {
        long units = board.workNanos() / SERVICE_UNIT_NANOS;
        int doublings = Long.SIZE - Long.numberOfLeadingZeros(units);
        return Math.max(0, TOP_PRIORITY - doublings);
    }

    /** Always some more than are running: an idle node finds them, and the window grows until none is idle. */
    private int window(int running) {
        return Math.max(running, threads) + Math.max(2, running / 2);
    }
}
