package io.polarpac.service.simulation;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import io.polarpac.service.simulation.store.ChunkQueue;
import io.polarpac.service.simulation.store.JobStore;
import io.polarpac.service.simulation.store.SimulationException;
import io.polarpac.service.simulation.store.SimulationStatus;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Gauges of the shared database, the same on every node. They read NaN while it is away. */
final class QueueMeters implements MeterBinder {
    private final JobStore jobs;
    private final ChunkQueue queue;
    /** One entry, so that a scrape reads the database, or waits for an absent one, once for all gauges. */
    private final LoadingCache<Class<Census>, Optional<Census>> latest;

    QueueMeters(JobStore jobs, ChunkQueue queue) {
        this.jobs = jobs;
        this.queue = queue;
        this.latest =
                Caffeine.newBuilder().expireAfterWrite(Duration.ofMillis(250)).build(_ -> takeCensus());
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        for (SimulationStatus status : SimulationStatus.values()) {
            Gauge.builder(
                            "polarpac.simulation.jobs",
                            () -> read(census -> census.jobs().getOrDefault(status, 0L)))
                    .description("Stored sweeps")
                    .tag("state", status.id())
                    .register(registry);
        }
        Gauge.builder("polarpac.simulation.queue.depth", () -> read(Census::waitingChunks))
                .description("Chunks that wait for a worker")
                .register(registry);
    }

    private Number read(Function<Census, Number> figure) {
        return latest.get(Census.class).map(figure).orElse(Double.NaN);
    }

    private Optional<Census> takeCensus() {
        try {
            return Optional.of(new Census(jobs.countByStatus(), queue.depth()));
        } catch (SimulationException _) {
            return Optional.empty();
        }
    }

    private record Census(Map<SimulationStatus, Long> jobs, long waitingChunks) {}
}
