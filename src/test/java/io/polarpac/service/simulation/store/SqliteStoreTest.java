package io.polarpac.service.simulation.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SqliteStoreTest extends StoreSuite {
    @TempDir
    static Path folder;

    @Override
    int queueChecksum() {
        return -1154229086;
    }

    @Override
    String newDatabase() {
        return "jdbc:sqlite:" + folder.resolve(UUID.randomUUID() + ".db");
    }

    @Test
    void commitsReachTheDisk() {
        try (TestStore store = new TestStore(newDatabase(), 1, Duration.ofSeconds(1))) {
            assertThat(store.jdbc.sql("pragma journal_mode").query(String.class).single())
                    .isEqualTo("wal");
            assertThat(store.jdbc.sql("pragma synchronous").query(Integer.class).single())
                    .as("FULL")
                    .isEqualTo(2);
        }
    }
}
