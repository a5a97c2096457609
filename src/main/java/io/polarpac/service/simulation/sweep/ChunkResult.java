package io.polarpac.service.simulation.sweep;

import io.polarpac.engine.montecarlo.Tally;
import java.util.List;

/**
 * What a worker made of a chunk: all its frames, or only the first ones if it ran out of time.
 *
 * @param segments consecutive runs of frames, none of which crosses a {@linkplain Checkpoints checkpoint}; each has one
 *     tally for each decoder of the chunk
 * @param nanos the wall time it took
 */
public record ChunkResult(List<List<Tally>> segments, long nanos) {

    public long frames() {
        return segments.stream()
                .mapToLong(segment -> segment.getFirst().frames())
                .sum();
    }

    /** The sum over all segments for the chunk's decoder in the given place. */
    public Tally total(int place) {
        return segments.stream().map(segment -> segment.get(place)).reduce(Tally.ZERO, Tally::plus);
    }
}
