package io.polarpac.service.simulation.worker;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.polarpac.service.simulation.store.Assignment;
import io.polarpac.service.simulation.store.ChunkQueue;
import io.polarpac.service.simulation.store.ChunkStore;
import io.polarpac.service.simulation.store.SimulationException;
import io.polarpac.service.simulation.store.Sweeps;
import io.polarpac.service.simulation.sweep.ChunkResult;
import io.polarpac.service.simulation.sweep.Sweep;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What a worker does with a task: read the chunk, compute it, store the result.
 *
 * <p>Losing the database is never the chunk's fault. The task then stays picked, its heartbeat runs out, and
 * db-scheduler revives it, exactly as when a node dies.
 */
public final class ChunkTask {
    private static final Logger LOG = LoggerFactory.getLogger(ChunkTask.class);
    private static final Duration RETRY_DELAY = Duration.ofMillis(500);
    /** The store has removed the task already, or db-scheduler will revive it. */
    private static final CompletionHandler<Void> LEAVE = (_, _) -> {};

    private static final CompletionHandler<Void> RETRY =
            (completed, queue) -> queue.reschedule(completed, Instant.now().plus(RETRY_DELAY));

    private final ChunkStore store;
    private final Sweeps sweeps;
    private final ChunkComputer computer;
    private final WorkMeters meters;
    private final RunningChunks running = new RunningChunks();

    public ChunkTask(ChunkStore store, Sweeps sweeps, ChunkComputer computer, WorkMeters meters) {
        this.store = store;
        this.sweeps = sweeps;
        this.computer = computer;
        this.meters = meters;
    }

    Task<Void> definition() {
        return Tasks.custom(ChunkQueue.TASK, Void.class)
                .onDeadExecutionRevive()
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY_DELAY))
                .execute((task, _) -> execute(task.getId()));
    }

    /** Stops the chunks whose job was cancelled or deleted, or whose point has ended, on whichever node. */
    void stopWithdrawnChunks() {
        Set<String> ids = running.ids();
        if (!ids.isEmpty()) {
            try {
                Set<String> wanted = store.wantedAmong(ids);
                running.stop(ids.stream().filter(id -> !wanted.contains(id)).toList());
            } catch (RuntimeException e) {
                LOG.debug("Cannot check the running chunks", e);
            }
        }
    }

    /** Makes every chunk hand in the frames that it has finished. */
    void stopAllChunks() {
        running.stopAll();
    }

    private CompletionHandler<Void> execute(String chunkId) {
        try (RunningChunks.Run run = running.enter(chunkId)) {
            Optional<Assignment> assignment = store.begin(chunkId);
            return assignment.isEmpty() ? LEAVE : attempt(assignment.get(), run);
        } catch (SimulationException e) {
            LOG.warn("Chunk {} is left for later: {}", chunkId, e.getMessage());
            return LEAVE;
        }
    }

    private CompletionHandler<Void> attempt(Assignment assignment, RunningChunks.Run run) {
        try {
            Sweep sweep = sweeps.of(assignment.simulationId());
            ChunkResult result = computer.compute(sweep, assignment.chunk(), run);
            meters.record(sweep, assignment.chunk(), result);
            if (!run.isWithdrawn()) {
                running.stop(meters.timeStoring(() -> store.finish(assignment, result)));
            }
            return LEAVE;
        } catch (SimulationException notTheChunksFault) {
            throw notTheChunksFault;
        } catch (RuntimeException | Error e) {
            LOG.error("A chunk of simulation {} threw", assignment.simulationId(), e);
            return store.fail(assignment, e.toString()) ? RETRY : LEAVE;
        }
    }
}
