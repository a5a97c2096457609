package io.polarpac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.images.builder.ImageFromDockerfile;
import tools.jackson.databind.JsonNode;

/** Builds the Dockerfile and uses the container. Without a Docker engine, .ci/deploy checks the steps one by one. */
class DockerImageIT {
    private static final int PORT = 8080;

    @Test
    void theImageDecodesOnTheVectorPathWithoutRoot() throws IOException, InterruptedException {
        assumeTrue(Postgres.dockerRuns(), "no Docker engine runs here");
        var image = new ImageFromDockerfile();
        for (String path : List.of("Dockerfile", ".mvn", "mvnw", "pom.xml", "src/main", "deploy/healthcheck")) {
            image.withFileFromPath(path, Path.of(path));
        }
        try (GenericContainer<?> container = new GenericContainer<>(image)) {
            container
                    .withExposedPorts(PORT)
                    .waitingFor(Wait.forHealthcheck().withStartupTimeout(Duration.ofMinutes(3)))
                    .start();
            Http service = new Http() {
                @Override
                public URI uri(String path) {
                    return URI.create("http://" + container.getHost() + ":" + container.getMappedPort(PORT) + path);
                }
            };
            PlainPac.Frames frames = PlainPac.noisyFrames(5, 4, 1);

            JsonNode answer = service.post(
                            "/v1/decode", Map.of("code", Map.of("preset", "pac-128-64"), "llrs", frames.llrs()))
                    .ok();

            assertThat(answer.findValuesAsString("bits")).isEqualTo(frames.messages());
            assertThat(service.get("/actuator/info")
                            .ok()
                            .at("/kernels/vectorBits")
                            .intValue())
                    .isPositive();
            assertThat(container.execInContainer("id", "-u").getStdout().strip())
                    .isEqualTo("10001");
            assertThat(container.execInContainer("ls", "/data").getStdout()).isNotBlank();
        }
    }
}
