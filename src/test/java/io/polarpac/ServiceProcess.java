package io.polarpac;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.awaitility.Awaitility;
import org.springframework.util.FileSystemUtils;

/** The packaged jar as a process of its own: started in a temporary folder, on a free loopback port. */
public final class ServiceProcess extends Http implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(5);
    private static final Pattern PORT = Pattern.compile("Tomcat started on port (\\d+)");

    private final Path folder;
    private final Process process;
    private final Thread reaper;

    public static final class Builder {
        private final Map<String, String> environment = new HashMap<>(Map.of("POLARPAC_WARM_UP", "0s"));
        private final List<String> jvmFlags = new ArrayList<>();

        public Builder env(String name, String value) {
            environment.put(name, value);
            return this;
        }

        public Builder jvmFlags(String... flags) {
            jvmFlags.addAll(List.of(flags));
            return this;
        }

        /** Keeps the warm-up, which is otherwise skipped to save time. */
        public Builder warm() {
            environment.remove("POLARPAC_WARM_UP");
            return this;
        }

        /** Starts the process and returns at once; see {@link #awaitReady()}. */
        public ServiceProcess launch() {
            try {
                return new ServiceProcess(this);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        public ServiceProcess start() {
            return launch().awaitReady();
        }
    }

    private ServiceProcess(Builder options) throws IOException {
        folder = Files.createTempDirectory("polarpac");
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(options.jvmFlags);
        command.add("-jar");
        command.add(Path.of(System.getProperty("polarpac.jar", "target/polarpac.jar"))
                .toAbsolutePath()
                .toString());
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("service.log").toFile());
        builder.environment().keySet().removeIf(name -> name.matches("(POLARPAC|SERVER|SPRING)_.*"));
        builder.environment().put("SERVER_PORT", "0");
        builder.environment().putAll(options.environment);
        process = builder.start();
        reaper = new Thread(process::destroyForcibly);
        Runtime.getRuntime().addShutdownHook(reaper);
    }

    public static Builder builder() {
        return new Builder();
    }

    public ServiceProcess awaitReady() {
        try {
            Awaitility.await()
                    .atMost(PATIENCE)
                    .pollInterval(Duration.ofMillis(200))
                    .failFast(() -> !process.isAlive())
                    .until(this::isReady);
            return this;
        } catch (RuntimeException e) {
            String log = log();
            close();
            throw new IllegalStateException("the service did not start:\n" + log, e);
        }
    }

    private boolean isReady() {
        Matcher started = PORT.matcher(log());
        if (!started.find()) {
            return false;
        }
        connectTo(Integer.parseInt(started.group(1)));
        return get("/actuator/health/readiness").status() == 200;
    }

    public long pid() {
        return process.pid();
    }

    /** All that the process has written so far. */
    public String log() {
        try {
            return Files.readString(folder.resolve("service.log"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Sends SIGTERM and waits for the process to end. */
    public void stop() {
        process.destroy();
        process.onExit().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
    }

    /** Sends SIGKILL and waits for the process to end. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** Kills the process and deletes its folder. Data that must outlive it goes in POLARPAC_DATA_DIR. */
    @Override
    public void close() {
        kill();
        Runtime.getRuntime().removeShutdownHook(reaper);
        FileSystemUtils.deleteRecursively(folder.toFile());
    }
}
