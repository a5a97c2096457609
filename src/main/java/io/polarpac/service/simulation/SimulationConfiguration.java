package io.polarpac.service.simulation;

import io.micrometer.core.instrument.MeterRegistry;
import io.polarpac.service.decoding.DecodeActivity;
import io.polarpac.service.simulation.store.ChunkQueue;
import io.polarpac.service.simulation.store.ChunkStore;
import io.polarpac.service.simulation.store.Database;
import io.polarpac.service.simulation.store.JobStore;
import io.polarpac.service.simulation.store.Planner;
import io.polarpac.service.simulation.store.Sweeps;
import io.polarpac.service.simulation.worker.ChunkComputer;
import io.polarpac.service.simulation.worker.ChunkTask;
import io.polarpac.service.simulation.worker.MemoryBudget;
import io.polarpac.service.simulation.worker.SweepWorkers;
import io.polarpac.service.simulation.worker.WorkMeters;
import io.polarpac.service.spec.Codes;
import java.util.Objects;
import org.springframework.boot.info.BuildProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Puts the store and the workers together. */
@Configuration(proxyBeanMethods = false)
class SimulationConfiguration {
    private final SimulationProperties properties;
    private final Codes codes;
    private final ChunkQueue queue;
    private final JobStore jobs;
    private final ChunkStore chunks;
    private final Sweeps sweeps;
    private final MemoryBudget memory;

    SimulationConfiguration(SimulationProperties properties, Database database, Codes codes, BuildProperties build) {
        String version = Objects.requireNonNull(build.getVersion());
        Planner planner = new Planner(properties.workerThreads(), properties.chunkTime());
        this.properties = properties;
        this.codes = codes;
        this.queue = new ChunkQueue(database);
        this.jobs = new JobStore(database, queue, planner, properties.queueLimit(), version);
        this.chunks = new ChunkStore(database, queue, planner, version);
        this.sweeps = new Sweeps(jobs, codes);
        this.memory = new MemoryBudget(properties.memoryBytes());
    }

    @Bean
    SweepWorkers sweepWorkers(DecodeActivity decoding, MeterRegistry registry) {
        ChunkComputer computer = new ChunkComputer(codes, memory, decoding, properties.chunkTime());
        ChunkTask task = new ChunkTask(chunks, sweeps, computer, new WorkMeters(registry));
        return new SweepWorkers(queue, task, properties.workerThreads(), properties.heartbeat());
    }

    @Bean
    QueueMeters queueMeters() {
        return new QueueMeters(jobs, queue);
    }

    @Bean
    Simulations simulations(SweepWorkers workers) {
        return new Simulations(jobs, sweeps, codes, memory, workers);
    }
}
