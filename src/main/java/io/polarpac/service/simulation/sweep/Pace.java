package io.polarpac.service.simulation.sweep;

/**
 * How many chunks to keep in the queue and how long to make them. It shapes the speed of a job, never its counts.
 *
 * @param window how many unfinished chunks the job should have
 * @param framesPerChunk how many frames fill the wanted chunk time, by the latest measurement
 */
public record Pace(int window, long framesPerChunk) {
    /** A shorter chunk than this share of a full one costs more in the database than it saves in unneeded frames. */
    private static final int SHORTEST_SHARE = 32;

    private static final int GROWTH = 4;
    private static final int FIRST_FRAMES = 128;

    /** The size of a chunk that starts at {@code firstFrame}, when about {@code framesNeeded} more are needed. */
    long chunkFrames(long firstFrame, double framesNeeded) {
        long wanted = Math.max((long) (framesNeeded / window), framesPerChunk / SHORTEST_SHARE);
        // Checkpoints are dense at first: bounded growth bounds the segments of one result.
        long most = Math.min(framesPerChunk, GROWTH * firstFrame + FIRST_FRAMES);
        return Math.max(1, Math.min(wanted, most));
    }
}
