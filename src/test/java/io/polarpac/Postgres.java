package io.polarpac;

import com.github.dockerjava.api.model.PortBinding;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Objects;
import java.util.UUID;
import org.awaitility.Awaitility;
import org.jspecify.annotations.Nullable;
import org.springframework.util.FileSystemUtils;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;

/**
 * A real PostgreSQL with durable commits on a loopback port: a container where Docker runs, embedded binaries where
 * not. It can be stopped and started again with its data and its port.
 */
public abstract class Postgres implements AutoCloseable {
    private static final String USER = "postgres";

    final String password = UUID.randomUUID().toString();
    final int port = freePort();
    private int databases;

    public static Postgres start() {
        Postgres server = dockerRuns() ? new InContainer() : new Embedded();
        server.startUp();
        return server;
    }

    /** Makes an empty database and returns its JDBC URL, which holds the user and the password. */
    public synchronized String newDatabase() {
        String name = "polarpac" + ++databases;
        execute("create database " + name);
        return url(name);
    }

    /** Returns once the server takes connections. */
    public abstract void startUp();

    /** Ends every connection and the server, and keeps the data. */
    public abstract void shutDown();

    @Override
    public abstract void close();

    void execute(String sql) {
        try (Connection connection = DriverManager.getConnection(url(USER));
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private String url(String database) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=" + USER + "&password=" + password;
    }

    /** Looking for a socket first saves the seconds that Testcontainers takes to give up. */
    static boolean dockerRuns() {
        boolean configured = System.getenv("DOCKER_HOST") != null
                || Files.exists(Path.of("/var/run/docker.sock"))
                || Files.exists(Path.of(System.getProperty("user.home"), ".docker/run/docker.sock"));
        return configured && DockerClientFactory.instance().isDockerAvailable();
    }

    private static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class InContainer extends Postgres {
        private final PostgreSQLContainer container = new PostgreSQLContainer("postgres:17-alpine")
                .withDatabaseName(USER)
                .withUsername(USER)
                .withPassword(password)
                .withCommand("postgres")
                .withCreateContainerCmdModifier(create -> Objects.requireNonNull(create.getHostConfig())
                        .withPortBindings(PortBinding.parse("127.0.0.1:" + port + ":5432")));

        @Override
        public void startUp() {
            if (container.getContainerId() == null) {
                container.start();
            } else {
                container
                        .getDockerClient()
                        .startContainerCmd(container.getContainerId())
                        .exec();
            }
            Awaitility.await()
                    .atMost(Duration.ofMinutes(2))
                    .ignoreExceptions()
                    .untilAsserted(() -> execute("select 1"));
        }

        @Override
        public void shutDown() {
            container
                    .getDockerClient()
                    .stopContainerCmd(container.getContainerId())
                    .exec();
        }

        @Override
        public void close() {
            container.stop();
        }
    }

    private static final class Embedded extends Postgres {
        private final Path data =
                Path.of(System.getProperty("java.io.tmpdir"), "polarpac-postgres-" + UUID.randomUUID());
        private @Nullable EmbeddedPostgres server;

        @Override
        public void startUp() {
            try {
                server = EmbeddedPostgres.builder()
                        .setPort(port)
                        .setDataDirectory(data)
                        .setCleanDataDirectory(false)
                        .setServerConfig("fsync", "on")
                        .setServerConfig("synchronous_commit", "on")
                        .setPGStartupWait(Duration.ofMinutes(2))
                        .start();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public void shutDown() {
            try {
                if (server != null) {
                    server.close();
                    server = null;
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public void close() {
            shutDown();
            FileSystemUtils.deleteRecursively(data.toFile());
        }
    }
}
