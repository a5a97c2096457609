package io.polarpac.service.simulation.store;

import io.polarpac.Postgres;
import org.junit.jupiter.api.AutoClose;

class PostgresStoreTest extends StoreSuite {
    @AutoClose
    private final Postgres postgres = Postgres.start();

    @Override
    int queueChecksum() {
        return -1050730629;
    }

    @Override
    String newDatabase() {
        return postgres.newDatabase();
    }
}
