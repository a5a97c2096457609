package io.polarpac.service.simulation;

import io.polarpac.engine.InvalidInputException;
import io.polarpac.engine.code.BlockCode;
import io.polarpac.engine.decoder.DecoderFactory;
import io.polarpac.service.limits.Ticket;
import io.polarpac.service.simulation.store.Job;
import io.polarpac.service.simulation.store.JobStore;
import io.polarpac.service.simulation.store.NewJob;
import io.polarpac.service.simulation.store.SimulationException;
import io.polarpac.service.simulation.store.SimulationStatus;
import io.polarpac.service.simulation.store.Sweeps;
import io.polarpac.service.simulation.sweep.StopRule;
import io.polarpac.service.simulation.sweep.StopSpec;
import io.polarpac.service.simulation.sweep.SweepDefinition;
import io.polarpac.service.simulation.worker.MemoryBudget;
import io.polarpac.service.simulation.worker.SweepWorkers;
import io.polarpac.service.spec.CodeSpec;
import io.polarpac.service.spec.Codes;
import io.polarpac.service.spec.DecoderSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sweeps as clients see them. Any node can answer for any job, since all state is in the database. Every method throws
 * {@link SimulationException} while that is away.
 */
public final class Simulations {
    /** JavaScript reads a JSON number exactly only up to here. */
    private static final long SEED_BOUND = 1L << 53;

    private final JobStore jobs;
    private final Sweeps sweeps;
    private final Codes codes;
    private final MemoryBudget memory;
    private final SweepWorkers workers;

    Simulations(JobStore jobs, Sweeps sweeps, Codes codes, MemoryBudget memory, SweepWorkers workers) {
        this.jobs = jobs;
        this.sweeps = sweeps;
        this.codes = codes;
        this.memory = memory;
        this.workers = workers;
    }

    /** When it returns, the job is stored. */
    public Simulation submit(Submission submission) {
        StopRule rule = submission.stop().resolve();
        SweepDefinition definition = define(submission);
        Job job = jobs.submit(new NewJob(
                submission.name(), definition, rule, submission.seed() == null, submission.idempotencyKey()));
        workers.wake();
        return describe(job);
    }

    public Simulation find(String id) {
        return describe(jobs.find(id));
    }

    /** A cheap way to see whether {@link #find} would give something new. */
    public long revision(String id) {
        return jobs.find(id).revision();
    }

    /** Jobs in one state, or in any if that is null. The ticket pays for the memory to show them. */
    public List<Simulation> newestFirst(@Nullable SimulationStatus status, long offset, int limit, Ticket ticket) {
        List<Simulation> found = new ArrayList<>();
        for (Job job : jobs.newestFirst(status, offset, limit)) {
            describeUnlessDeleted(job).ifPresent(simulation -> {
                ticket.reserve(simulation.bytesWhenShown());
                found.add(simulation);
            });
        }
        return found;
    }

    public long count(@Nullable SimulationStatus status) {
        return jobs.countByStatus().entrySet().stream()
                .filter(entry -> status == null || entry.getKey() == status)
                .mapToLong(Map.Entry::getValue)
                .sum();
    }

    public Simulation cancel(String id) {
        return describe(jobs.cancel(id));
    }

    public Simulation resume(String id, StopSpec changes) {
        Job job = jobs.resume(id, changes);
        workers.wake();
        return describe(job);
    }

    public void delete(String id) {
        jobs.delete(id);
    }

    /** Refuses now all that a worker would refuse later. */
    private SweepDefinition define(Submission submission) {
        BlockCode code = codes.resolve(submission.code());
        List<DecoderSpec> given = Objects.requireNonNullElse(submission.decoders(), List.of(DecoderSpec.DEFAULT));
        List<DecoderFactory> decoders = IntStream.range(0, given.size())
                .mapToObj(index -> factory(code, given.get(index), index))
                .toList();
        submission.channel().resolve(code.rate());
        memory.requireFit(decoders);
        Long seed = submission.seed();
        return new SweepDefinition(
                durableSpec(code),
                decoders.stream()
                        .map(decoder -> DecoderSpec.echo(decoder.settings(), code))
                        .toList(),
                submission.channel(),
                seed != null ? seed : ThreadLocalRandom.current().nextLong(SEED_BOUND));
    }

    private DecoderFactory factory(BlockCode code, DecoderSpec decoder, int index) {
        try {
            return codes.factory(code, decoder.resolve());
        } catch (InvalidInputException e) {
            String which = "decoders[" + index + "]";
            throw new InvalidInputException(which + "." + e.field(), which + ": " + e.getMessage());
        }
    }

    /**
     * The standard fixes an NR code. The rest of its echo is derived, and would make the stored job unreadable to a
     * release that derives it a little differently.
     */
    private static CodeSpec durableSpec(BlockCode code) {
        CodeSpec echo = CodeSpec.echo(code);
        return echo.nr() == null
                ? echo
                : new CodeSpec(
                        null, echo.nr(), null, null, null, null, null, null, null, null, null, null, null, null, null,
                        null, null);
    }

    private Simulation describe(Job job) {
        return new Simulation(job, sweeps.of(job.id()), jobs.counts(job));
    }

    private Optional<Simulation> describeUnlessDeleted(Job job) {
        try {
            return Optional.of(describe(job));
        } catch (SimulationException e) {
            if (e.kind() == SimulationException.Kind.NOT_FOUND) {
                return Optional.empty();
            }
            throw e;
        }
    }
}
