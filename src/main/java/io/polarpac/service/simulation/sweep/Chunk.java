package io.polarpac.service.simulation.sweep;

import java.util.List;

/**
 * One task of the queue: frames {@code firstFrame} up to {@code endFrame} (exclusive) of one point, for some of the
 * job's decoders.
 *
 * @param nanosLeft what remained of the point's time limit when the chunk was planned
 */
public record Chunk(String id, int point, long firstFrame, long endFrame, List<Integer> decoders, long nanosLeft) {

    public long frames() {
        return endFrame - firstFrame;
    }
}
