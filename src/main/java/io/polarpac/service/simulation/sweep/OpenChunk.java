package io.polarpac.service.simulation.sweep;

import org.jspecify.annotations.Nullable;

/** A chunk that is not counted yet: queued or running, or finished and waiting for an earlier one. */
public record OpenChunk(Chunk chunk, @Nullable ChunkResult result) {

    public boolean isFinished() {
        return result != null;
    }

    /** Where the frames that it accounts for end. */
    long endFrame() {
        return result == null ? chunk.endFrame() : chunk.firstFrame() + result.frames();
    }
}
