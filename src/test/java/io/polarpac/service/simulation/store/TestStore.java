package io.polarpac.service.simulation.store;

import com.zaxxer.hikari.HikariDataSource;
import io.polarpac.service.simulation.sweep.StopRule;
import io.polarpac.service.simulation.sweep.SweepDefinition;
import java.time.Duration;
import java.util.List;
import org.flywaydb.core.Flyway;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The store of one node, without Spring. */
public final class TestStore implements AutoCloseable {
    public static final int QUEUE_LIMIT = 5;

    public final HikariDataSource pool = new HikariDataSource();
    public final int threads;
    public final Duration chunkTime;
    public final Database database;
    public final JdbcClient jdbc;
    public final ChunkQueue queue;
    public final JobStore jobs;
    public final ChunkStore chunks;

    public TestStore(String url, int threads, Duration chunkTime) {
        this.threads = threads;
        this.chunkTime = chunkTime;
        Dialect dialect = Dialect.of(url);
        pool.setJdbcUrl(url);
        pool.setConnectionTimeout(2000);
        pool.setMinimumIdle(1);
        dialect.configure(pool);
        database = new Database(pool, dialect);
        Planner planner = new Planner(threads, chunkTime);
        jdbc = database.jdbc();
        queue = new ChunkQueue(database);
        jobs = new JobStore(database, queue, planner, QUEUE_LIMIT, "test");
        chunks = new ChunkStore(database, queue, planner, "test");
    }

    /** Up to a schema version, or "latest". */
    public TestStore migrate(String target) {

        Flyway.configure()
                .dataSource(pool)
                .locations(Dialect.of(pool.getJdbcUrl()).migrations())
                .target(target)
                .load()
                .migrate();
        return this;
    }

    public static NewJob job(String definitionJson, StopRule rule, @Nullable String idempotencyKey) {
        return new NewJob("a job", StoredJson.read(definitionJson, SweepDefinition.class), rule, false, idempotencyKey);
    }

    /** The queued chunks of all jobs, in the order that workers would take them. */
    public List<String> tasks() {
        return jdbc.sql("select task_instance from scheduled_tasks order by priority desc, execution_time")
                .query((row, _) -> row.getString(1))
                .list();
    }

    public long rows(String table) {
        return jdbc.sql("select count(*) from " + table).query(Long.class).single();
    }

    @Override
    public void close() {
        pool.close();
    }
}
