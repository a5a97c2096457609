package io.polarpac.service.simulation.store;

import io.polarpac.service.simulation.store.JobTable.KeyedJob;
import io.polarpac.service.simulation.store.SimulationException.Kind;
import io.polarpac.service.simulation.sweep.Ledger;
import io.polarpac.service.simulation.sweep.Scoreboard;
import io.polarpac.service.simulation.sweep.StopRule;
import io.polarpac.service.simulation.sweep.StopSpec;
import io.polarpac.service.simulation.sweep.SweepDefinition;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What clients do to jobs. Each change is one transaction, committed before the method returns. */
public final class JobStore {
    private static final Pattern ID = Pattern.compile("[0-9a-f-]{36}");

    private final Database database;
    private final JobTable jobs;
    private final CountTable counts;
    private final ChunkTable chunks;
    private final Planner planner;
    private final int queueLimit;
    private final String version;

    /** @param queueLimit the most jobs that may be queued or running at once */
    public JobStore(Database database, ChunkQueue queue, Planner planner, int queueLimit, String version) {
        this.database = database;
        this.jobs = new JobTable(database.jdbc());
        this.counts = new CountTable(database.jdbc());
        this.chunks = new ChunkTable(database.jdbc(), queue);
        this.planner = planner;
        this.queueLimit = queueLimit;
        this.version = version;
    }

    /** Stores the job and queues its first chunks, unless its idempotency key names a stored job: then returns that. */
    public Job submit(NewJob job) {
        return database.inTransaction(() -> {
            database.dialect().lockAdmission(database.jdbc());
            Optional<KeyedJob> earlier =
                    Optional.ofNullable(job.idempotencyKey()).flatMap(jobs::findByKey);
            if (earlier.isPresent()) {
                return retried(earlier.get(), job);
            }
            requireRoom();
            String id = UUID.randomUUID().toString();
            jobs.insert(id, job, version, Instant.now());
            Job stored = find(id);
            queueFirstChunks(id, new Scoreboard(job.rule(), stored.points(), stored.decoders()));
            return stored;
        });
    }

    public Job find(String id) {
        return database.read(() -> jobs.find(wellFormed(id))).orElseThrow(() -> SimulationException.notFound(id));
    }

    public SweepDefinition definition(String id) {
        return database.read(() -> jobs.definition(id)).orElseThrow(() -> SimulationException.notFound(id));
    }

    /** The counts, no older than {@code job}. */
    public Scoreboard counts(Job job) {
        return database.read(() -> counts.load(job));
    }

    public List<Job> newestFirst(@Nullable SimulationStatus status, long offset, int limit) {
        return database.read(() -> jobs.newestFirst(status, offset, limit));
    }

    public Map<SimulationStatus, Long> countByStatus() {
        return database.read(jobs::countByStatus);
    }

    /** Keeps the counts and drops the chunks. A job that has ended stays as it is. */
    public Job cancel(String id) {
        return database.inTransaction(() -> {
            if (lock(id).status().isActive()) {
                chunks.dropAll(id);
                jobs.end(id, SimulationStatus.CANCELLED, null, Instant.now());
            }
            return find(id);
        });
    }

    /** Goes on from the counts of a job in any state, with the limits that {@code changes} names replaced. */
    public Job resume(String id, StopSpec changes) {
        return database.inTransaction(() -> {
            database.dialect().lockAdmission(database.jdbc());
            Job job = lock(id);
            StopRule rule = changes.over(job.rule());
            if (job.status().isActive() && rule.equals(job.rule())) {
                return job;
            }
            jobs.setRule(id, rule);
            chunks.dropAll(id);
            if (!queueFirstChunks(id, counts.load(job).under(rule))) {
                if (job.status() != SimulationStatus.COMPLETED) {
                    jobs.end(id, SimulationStatus.COMPLETED, null, Instant.now());
                }
            } else if (!job.status().isActive()) {
                requireRoom();
                jobs.requeue(id);
            }
            return find(id);
        });
    }

    /** Removes a job in any state, with its counts and its idempotency key. */
    public void delete(String id) {
        database.inTransaction(() -> {
            Job job = lock(id);
            chunks.dropAll(id);
            jobs.delete(id);
            return job;
        });
    }

    /** Returns whether there is anything left to run. */
    private boolean queueFirstChunks(String id, Scoreboard board) {
        Ledger ledger = new Ledger(board, List.of());
        ledger.plan(planner.first());
        chunks.save(id, List.of(), ledger.chunks(), Planner.priority(board));
        return !ledger.chunks().isEmpty();
    }

    private Job retried(KeyedJob earlier, NewJob job) {
        if (!earlier.digest().equals(job.digest())) {
            throw new SimulationException(
                    Kind.IDEMPOTENCY_KEY_REUSED,
                    "Idempotency-Key '" + job.idempotencyKey() + "' belongs to simulation " + earlier.id()
                            + ", which had another request; send a new key with a new request");
        }
        return find(earlier.id());
    }

    private void requireRoom() {
        if (jobs.countActive() >= queueLimit) {
            throw new SimulationException(
                    Kind.BUSY,
                    "the queue is at its limit of " + queueLimit
                            + " queued or running simulations; wait for one to end, or cancel one");
        }
    }

    private Job lock(String id) {
        return jobs.lock(wellFormed(id)).orElseThrow(() -> SimulationException.notFound(id));
    }

    /** PostgreSQL takes some characters in a parameter for an error, not for a miss. */
    private static String wellFormed(String id) {
        if (!ID.matcher(id).matches()) {
            throw SimulationException.notFound(id);
        }
        return id;
    }
}
