package io.polarpac.service.simulation.worker;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.polarpac.engine.decoder.DecoderType;
import io.polarpac.engine.montecarlo.Tally;
import io.polarpac.service.simulation.sweep.Chunk;
import io.polarpac.service.simulation.sweep.ChunkResult;
import io.polarpac.service.simulation.sweep.Sweep;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** The work that this node has done for sweeps, whether or not a job went on to count it. */
public final class WorkMeters {
    private final MeterRegistry registry;
    private final Timer computing;
    private final Timer storing;

    public WorkMeters(MeterRegistry registry) {
        this.registry = registry;
        this.computing = Timer.builder("polarpac.simulation.chunk")
                .description("Time spent running chunks")
                .register(registry);
        this.storing = Timer.builder("polarpac.simulation.store")
                .description("Time spent storing the results of chunks")
                .register(registry);
        for (DecoderType type : DecoderType.values()) {
            count(type, Tally.ZERO); // a series that starts at zero gives rate() its first increase
        }
    }

    void record(Sweep sweep, Chunk chunk, ChunkResult result) {
        computing.record(result.nanos(), TimeUnit.NANOSECONDS);
        for (int place = 0; place < chunk.decoders().size(); place++) {
            count(sweep.decoders().get(chunk.decoders().get(place)).type(), result.total(place));
        }
    }

    <T> T timeStoring(Supplier<T> work) {
        return Objects.requireNonNull(storing.record(work));
    }

    private void count(DecoderType type, Tally tally) {
        counter("frames", "Frames decoded for sweeps", type).increment((double) tally.frames());
        counter("sorts", "Sorts made for sweeps", type).increment((double) tally.sorts());
    }

    private Counter counter(String name, String description, DecoderType type) {
        return Counter.builder("polarpac.simulation." + name)
                .description(description)
                .tag("decoder", type.id())
                .register(registry);
    }
}
