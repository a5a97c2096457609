package io.polarpac.service.simulation.store;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerBuilder;
import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import io.polarpac.service.simulation.sweep.Chunk;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;

/**
 * The db-scheduler queue, with one task for each unfinished chunk. Tasks are added and removed inside the transaction
 * that changes the job, so no crash can leave a job without a task. Removal is plain SQL because the library's client
 * will not remove a task that is running.
 */
public final class ChunkQueue {
    public static final String TASK = "sweep-chunk";

    private final Database database;
    private final JdbcClient jdbc;
    private final SchedulerClient client;

    public ChunkQueue(Database database) {
        this.database = database;
        this.jdbc = database.jdbc();
        this.client = SchedulerClient.Builder.create(new TransactionAwareDataSourceProxy(database.dataSource()))
                .jdbcCustomization(database.dialect().queueSql())
                .enablePriority()
                .build();
    }

    /** The beginnings of a scheduler that serves this queue. */
    public SchedulerBuilder scheduler(Task<Void> task) {
        return Scheduler.create(database.dataSource(), task)
                .jdbcCustomization(database.dialect().queueSql())
                .enablePriority();
    }

    /** The chunks of all jobs that wait for a worker. */
    public long depth() {
        return database.read(() -> jdbc.sql("select count(*) from scheduled_tasks where not picked")
                .query(Long.class)
                .single());
    }

    void add(List<Chunk> chunks, int priority) {
        if (!chunks.isEmpty()) {
            client.scheduleBatch(
                    chunks.stream()
                            .<TaskInstance<?>>map(chunk -> new TaskInstance.Builder<Void>(TASK, chunk.id())
                                    .priority(priority)
                                    .build())
                            .toList(),
                    Instant.now());
        }
    }

    void remove(Collection<String> chunkIds) {
        if (!chunkIds.isEmpty()) {
            jdbc.sql("delete from scheduled_tasks where task_name = :task and task_instance in (:ids)")
                    .param("task", TASK)
                    .param("ids", chunkIds)
                    .update();
        }
    }

    void removeAllOf(String simulationId) {
        jdbc.sql("""
                delete from scheduled_tasks
                where task_name = ? and task_instance in (select id from simulation_chunk where simulation_id = ?)""").params(TASK, simulationId).update();
    }

    /** How many threads, over all nodes, are at work on the job. */
    int running(String simulationId) {
        return jdbc.sql("""
                select count(*) from simulation_chunk c
                join scheduled_tasks t on t.task_name = ? and t.task_instance = c.id
                where c.simulation_id = ? and t.picked""").params(TASK, simulationId).query(Integer.class).single();
    }
}
