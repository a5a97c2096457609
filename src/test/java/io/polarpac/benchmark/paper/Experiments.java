package io.polarpac.benchmark.paper;

import io.polarpac.Http;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.awaitility.pollinterval.IterativePollInterval;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Posts the requests under examples/ to a service, each once, and keeps the answers. */
final class Experiments {
    static final Path SIMULATIONS = Path.of("examples/paper/simulations");
    static final Path ANALYSES = Path.of("examples/paper/analysis");
    static final Path PAC_VERSUS_CRC = Path.of("examples/pac-versus-crc");

    private final Http service;
    private final UnaryOperator<ObjectNode> adjustment;
    private final Map<Path, JsonNode> answers = new HashMap<>();

    /** @param adjustment applied to each request before it is sent */
    Experiments(Http service, UnaryOperator<ObjectNode> adjustment) {
        this.service = service;
        this.adjustment = adjustment;
    }

    Http service() {
        return service;
    }

    Set<Path> posted() {
        return answers.keySet();
    }

    JsonNode analysis(String name) {
        return answers.computeIfAbsent(ANALYSES.resolve(name + ".json"), file -> post("/v1/analysis", file));
    }

    JsonNode simulation(String name) {
        return simulation(SIMULATIONS, name);
    }

    /** The completed job. */
    JsonNode simulation(Path folder, String name) {
        return answers.computeIfAbsent(folder.resolve(name + ".json"), file -> {
            String job = route(post("/v1/simulations", file));
            JsonNode ended = Awaitility.await()
                    .atMost(Duration.ofHours(1))
                    .pollInterval(IterativePollInterval.iterative(Experiments::slower, Duration.ofMillis(20)))
                    .until(
                            () -> service.get(job).ok(),
                            state -> !List.of("queued", "running").contains(status(state)));
            if (!status(ended).equals("completed")) {
                throw new IllegalStateException(file + " did not complete: " + ended);
            }
            return ended;
        });
    }

    /** The service's plot of a job, with the curves of any others. */
    String plot(JsonNode job, JsonNode... others) {
        String overlays = Stream.of(others)
                .map(other -> "&with=" + other.get("id").asString())
                .reduce("", String::concat);
        Http.Reply reply = service.get(route(job) + "/export?format=svg" + overlays);
        if (reply.status() != 200) {
            throw new IllegalStateException("the plot was refused: " + reply.body());
        }
        return reply.body();
    }

    private JsonNode post(String route, Path file) {
        try {
            ObjectNode request = (ObjectNode) JsonMapper.shared().readTree(Files.readString(file));
            return service.post(route, adjustment.apply(request)).ok();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Duration slower(Duration pause) {
        return Duration.ofMillis(Math.min(pause.toMillis() * 5 / 4, 1000));
    }

    private static String route(JsonNode job) {
        return "/v1/simulations/" + job.get("id").asString();
    }

    private static String status(JsonNode job) {
        return job.get("status").asString();
    }
}
