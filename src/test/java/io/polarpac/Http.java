package io.polarpac;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A plain client for a service on a loopback port. */
public class Http {
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private int port;

    public record Reply(int status, HttpHeaders headers, String body) {
        public JsonNode json() {
            return JsonMapper.shared().readTree(body);
        }

        /** The body of a 2xx answer; any other fails the test. */
        public JsonNode ok() {
            if (status / 100 != 2) {
                throw new AssertionError("expected success but got " + status + ": " + body);
            }
            return json();
        }

        /** The detail of a problem document with the given status; anything else fails the test. */
        public String problem(int expectedStatus) {
            if (status != expectedStatus || !header("Content-Type").startsWith("application/problem+json")) {
                throw new AssertionError("expected a problem %d but got %d, %s: %.2000s"
                        .formatted(expectedStatus, status, header("Content-Type"), body));
            }
            return json().required("detail").asString();
        }

        /** The header's value, or "" if it is absent. */
        public String header(String name) {
            return headers.firstValue(name).orElse("");
        }
    }

    protected void connectTo(int loopbackPort) {
        port = loopbackPort;
    }

    public int port() {
        return port;
    }

    public URI uri(String path) {
        return URI.create("http://127.0.0.1:" + port + path);
    }

    public HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(uri(path)).timeout(Duration.ofMinutes(2));
    }

    public Reply get(String path) {
        return send(request(path));
    }

    public Reply delete(String path) {
        return send(request(path).DELETE());
    }

    /** Posts a string as it is, and anything else written as JSON. */
    public Reply post(String path, Object json) {
        String text =
                json instanceof String string ? string : JsonMapper.shared().writeValueAsString(json);
        return post(path, "application/json", text.getBytes(UTF_8));
    }

    public Reply post(String path, String contentType, byte[] body) {
        return send(
                request(path).header("Content-Type", contentType).POST(HttpRequest.BodyPublishers.ofByteArray(body)));
    }

    /** The value of one series in a Prometheus scrape, named with its labels. */
    public static double meter(String scrape, String series) {
        return scrape.lines()
                .filter(line -> line.startsWith(series + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(series.length())))
                .findFirst()
                .orElseThrow(() -> new AssertionError("there is no series " + series));
    }

    public Reply send(HttpRequest.Builder request) {
        try {
            HttpResponse<String> response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
            return new Reply(response.statusCode(), response.headers(), response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
