package io.polarpac;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.polarpac.Http.Reply;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The jar as an operator runs it: from another folder, with no JVM flags, and with API keys. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class PackagedServiceIT {
    private static final String KEY = "Bearer second-key";
    private static ServiceProcess service;

    @BeforeAll
    static void start() {
        service = ServiceProcess.builder()
                .env("POLARPAC_API_KEYS", "first-key, second-key")
                .env("POLARPAC_WARM_UP", "1s")
                .env("POLARPAC_LIMITS_BODY_SIZE", "2MB")
                .start();
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    @Order(1)
    void itWarmsUpOnTheVectorPathAndLeavesTheMetersAlone() {
        assertThat(service.log())
                .contains("Decoding kernels: vector", "Warmed up with")
                .doesNotContain("second-key", " WARN ");
        assertThat(get("/actuator/info").ok().at("/kernels/path").asString()).isEqualTo("vector");
        assertThat(get("/actuator/prometheus").body())
                .contains("polarpac_decoder_frames_total{decoder=\"fscl\"} 0.0")
                .doesNotContain("/v1/decode");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sc", "scl", "fscl", "pfscl", "vpscl", "stack", "vpstack", "fano", "adaptive"})
    void itDecodesNoisyFramesOfAnotherEncoder(String type) {
        PlainPac.Frames frames = PlainPac.noisyFramesWithCrc11(20, type.equals("sc") ? 7 : 4.5, 1);
        JsonNode answer = decode(JsonMapper.shared()
                .writeValueAsString(Map.of(
                        "code", Map.of("n", 128, "k", 53, "profile", "rm", "convolution", "2213", "crc", "CRC11"),
                        "decoder", Map.of("type", type),
                        "llrs", frames.llrs())));

        assertThat(answer.findValuesAsString("bits")).isEqualTo(frames.messages());
        assertThat(answer.findValuesAsString("status")).containsOnly("decoded");
    }

    @Test
    void limitsComeFromTheEnvironment() {
        assertThat(post(" ".repeat(3 << 20)).problem(413)).contains("2 MiB");
    }

    @Test
    void theExampleDecodesToItsMessage() throws IOException {
        String message = Files.readString(Path.of("examples/decode.bits")).strip();
        assertThat(decode(Files.readString(Path.of("examples/decode.json"))).findValuesAsString("bits"))
                .containsExactly(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/v1/presets", "/v1/nothing", "/actuator", "/actuator/info", "/actuator/prometheus"})
    void routesAndMetersNeedAKey(String path) {
        Reply reply = service.get(path);
        assertThat(reply.problem(401)).contains("Authorization: Bearer");
        assertThat(reply.header("WWW-Authenticate")).isEqualTo("Bearer");
        for (String wrong : new String[] {"Bearer second-ke", "Bearer", "second-key", "Bearer first-key, second-key"}) {
            assertThat(service.send(service.request(path).header("Authorization", wrong))
                            .problem(401))
                    .contains("no key");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/actuator/health", "/actuator/health/liveness", "/", "/swagger-ui/index.html", "/v3/api-docs"})
    void healthAndStaticFilesNeedNone(String path) {
        assertThat(service.get(path).status()).isEqualTo(200);
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void aRequestInFlightIsFinishedOnSigterm() throws IOException {
        byte[] body = Files.readAllBytes(Path.of("examples/decode.json"));
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), service.port())) {
            String head = "POST /v1/decode HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nExpect: 100-continue\r\n"
                    + "Authorization: " + KEY + "\r\nContent-Length: " + body.length + "\r\n\r\n";
            socket.getOutputStream().write(head.getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 100");

            CompletableFuture<Void> stopping = CompletableFuture.runAsync(service::stop);
            await().atMost(Duration.ofMinutes(1)).until(() -> service.log().contains("Commencing graceful shutdown"));
            socket.getOutputStream().write(body);

            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .contains("HTTP/1.1 200", "\"decoded\"");
            stopping.join();
        }
    }

    private static Reply get(String path) {
        return service.send(service.request(path).header("Authorization", KEY));
    }

    private static JsonNode decode(String json) {
        return post(json).ok();
    }

    private static Reply post(String json) {
        return service.send(service.request("/v1/decode")
                .header("Authorization", KEY)
                .POST(HttpRequest.BodyPublishers.ofString(json)));
    }
}
