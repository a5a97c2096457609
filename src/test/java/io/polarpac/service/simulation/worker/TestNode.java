package io.polarpac.service.simulation.worker;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.polarpac.service.decoding.DecodeActivity;
import io.polarpac.service.limits.Limits;
import io.polarpac.service.simulation.store.Job;
import io.polarpac.service.simulation.store.Sweeps;
import io.polarpac.service.simulation.store.TestStore;
import io.polarpac.service.simulation.sweep.StopRule;
import io.polarpac.service.spec.Codes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import org.awaitility.Awaitility;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.core.io.ClassPathResource;

/** Running workers on a store, without Spring. */
public final class TestNode implements AutoCloseable {
    private final MeterRegistry registry = new SimpleMeterRegistry();
    private final TestStore store;
    private final Sweeps sweeps;
    private final SweepWorkers workers;

    public TestNode(TestStore store) {
        this(store, 1L << 30);
    }

    TestNode(TestStore store, long memoryBytes) {
        Codes codes = new Codes(defaultLimits(), registry);
        ChunkComputer computer =
                new ChunkComputer(codes, new MemoryBudget(memoryBytes), new DecodeActivity(), store.chunkTime);
        this.store = store;
        this.sweeps = new Sweeps(store.jobs, codes);
        ChunkTask task = new ChunkTask(store.chunks, sweeps, computer, new WorkMeters(registry));
        this.workers = new SweepWorkers(store.queue, task, store.threads, Duration.ofSeconds(1));
        workers.start();
    }

    public Sweeps sweeps() {
        return sweeps;
    }

    public String submit(String definitionJson, StopRule rule) {
        String id = store.jobs.submit(TestStore.job(definitionJson, rule, null)).id();
        workers.wake();
        return id;
    }

    public Job awaitEnd(String id) {
        return Awaitility.await()
                .atMost(Duration.ofMinutes(5))
                .pollInterval(Duration.ofMillis(100))
                .until(() -> store.jobs.find(id), job -> !job.status().isActive());
    }

    /** Counts the chunks that have left this node's threads, finished or not. */
    public Timer computing() {
        return registry.timer("polarpac.simulation.chunk");
    }

    double framesDecoded() {
        return registry.get("polarpac.simulation.frames").counters().stream()
                .mapToDouble(Counter::count)
                .sum();
    }

    public Timer storing() {
        return registry.timer("polarpac.simulation.store");
    }

    /** Stops the workers and leaves the store open. */
    @Override
    public void close() {
        workers.stop();
    }

    private static Limits defaultLimits() {
        try {
            var yaml = new YamlPropertySourceLoader().load("defaults", new ClassPathResource("application.yaml"));
            return new Binder(ConfigurationPropertySources.from(yaml)).bindOrCreate("polarpac.limits", Limits.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
