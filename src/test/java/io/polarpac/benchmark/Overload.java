package io.polarpac.benchmark;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.polarpac.Http;
import io.polarpac.PlainPac;
import io.polarpac.ServiceProcess;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.zip.GZIPOutputStream;
import tools.jackson.databind.json.JsonMapper;

/**
 * Starts the packaged jar with -Xmx512m and offers it, over loopback, far more than it can hold: the largest legal
 * requests, noise for the searches and ever new codes. It fails unless every request is served or properly refused and
 * health stays up. The optional argument is the seconds of load.
 */
public final class Overload {
    private static final int BODY_LIMIT = 64 << 20;
    /** How many of the largest requests the service takes at once with this heap. */
    private static final int CAPACITY = 2;

    private static final String JSON = "application/json";
    private static final Set<String> PROPER = Set.of("200", "400 past the time limit", "429", "503");

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final ServiceProcess service;
    private final Map<String, Map<String, Integer>> outcomes = new ConcurrentHashMap<>();
    private final Map<String, AtomicLong> slowest = new ConcurrentHashMap<>();

    private record Load(String name, int clients, Duration pause, Supplier<HttpRequest.Builder> request) {
        Load(String name, int clients, Supplier<HttpRequest.Builder> request) {
            this(name, clients, Duration.ZERO, request);
        }
    }

    private Overload(ServiceProcess service) {
        this.service = service;
    }

    public static void main(String[] args) throws Exception {
        Duration span = Duration.ofSeconds(args.length > 0 ? Long.parseLong(args[0]) : 15);
        try (ServiceProcess service =
                ServiceProcess.builder().warm().jvmFlags("-Xmx512m").start()) {
            new Overload(service).run(span);
        }
    }

    private void run(Duration span) throws IOException {
        List<Load> loads = loads();
        for (Load load : loads) {
            String outcome = send(load.request().get());
            System.out.printf("alone, %-32s %s%n", load.name(), outcome);
            require(outcome.equals("200"), "a legal request was refused by an idle service");
        }
        long end = System.nanoTime() + span.toNanos();
        try (ExecutorService threads = Executors.newVirtualThreadPerTaskExecutor()) {
            loads.forEach(load ->
                    Collections.nCopies(load.clients(), load).forEach(copy -> threads.execute(() -> offer(copy, end))));
        }
        for (Load load : loads) {
            System.out.printf(
                    "%3d x %-33s slowest %5.1f s  %s%n",
                    load.clients(),
                    load.name(),
                    slowest.get(load.name()).get() / 1e9,
                    new TreeMap<>(outcomes.get(load.name())));
        }
        judge();
    }

    private List<Load> loads() throws IOException {
        byte[] dense = densestJson();
        byte[] floats = largestFloat32();
        byte[] zipped = gzip(dense);
        byte[] fano = noise("fano", 4);
        byte[] stack = noise("stack", 4);
        byte[] lists = body(Map.of("preset", "pac-128-64"), Map.of("listSize", 4096), randomLlrs(100, 128), "list");
        byte[] single = body(
                Map.of("preset", "pac-128-64"),
                Map.of(),
                PlainPac.noisyFrames(1, 3, 1).llrs());
        double[][] longFrame = randomLlrs(1, 32768);
        AtomicInteger k = new AtomicInteger(16000);
        int largest = 10 * CAPACITY;
        Duration often = Duration.ofMillis(100);
        return List.of(
                new Load("64 MiB of JSON, 2 bytes an LLR", largest / 2, () -> post("/v1/decode", JSON, dense)),
                new Load(
                        "64 MiB of float32",
                        largest / 2,
                        () -> post(
                                "/v1/decode/file?preset=pac-128-64&format=float32",
                                "application/octet-stream",
                                floats)),
                new Load(
                        "that JSON, gzipped",
                        10,
                        () -> post("/v1/decode", JSON, zipped).header("Content-Encoding", "gzip")),
                new Load("noise to fano", 20, () -> post("/v1/decode", JSON, fano)),
                new Load("noise to stack", 20, () -> post("/v1/decode", JSON, stack)),
                new Load("whole lists of 4096", 5, () -> post("/v1/decode", JSON, lists)),
                new Load("a new code of n = 32768 each time", 5, () -> {
                    Map<String, Object> code = Map.of("n", 32768, "k", k.incrementAndGet(), "profile", "bec");
                    return post("/v1/decode", JSON, body(code, Map.of(), longFrame));
                }),
                new Load("one frame", 1, often, () -> post("/v1/decode", JSON, single)),
                new Load("health", 1, often, () -> service.request("/actuator/health")));
    }

    private void offer(Load load, long end) {
        try {
            do {
                HttpRequest.Builder request = load.request().get();
                long start = System.nanoTime();
                String outcome = send(request);
                slowest.computeIfAbsent(load.name(), _ -> new AtomicLong())
                        .accumulateAndGet(System.nanoTime() - start, Math::max);
                outcomes.computeIfAbsent(load.name(), _ -> new ConcurrentHashMap<>())
                        .merge(outcome, 1, Integer::sum);
                Thread.sleep(outcome.equals("200") ? load.pause() : Duration.ofSeconds(1));
            } while (System.nanoTime() < end);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private String send(HttpRequest.Builder request) {
        try {
            HttpResponse<String> answer = client.send(
                    request.build(),
                    head -> head.statusCode() == 200
                            ? HttpResponse.BodySubscribers.replacing("")
                            : HttpResponse.BodySubscribers.ofString(US_ASCII));
            return switch (answer.statusCode()) {
                case 400 -> answer.body().contains("more time") ? "400 past the time limit" : "400 " + answer.body();
                case 429, 503 ->
                    answer.statusCode()
                            + (answer.headers().firstValue("Retry-After").isPresent() ? "" : " bare");
                default -> Integer.toString(answer.statusCode());
            };
        } catch (IOException | InterruptedException e) {
            return e.toString();
        }
    }

    private void judge() {
        String scrape = service.get("/actuator/prometheus").body();
        scrape.lines()
                .filter(line -> line.matches("polarpac_(cache|admission)_.*|jvm_gc_live_data_size_bytes.*"))
                .forEach(System.out::println);
        require(!service.log().contains("OutOfMemoryError"), "the service ran out of memory");
        require(outcomes.get("health").keySet().equals(Set.of("200")), "health went down");
        outcomes.forEach((name, seen) -> require(PROPER.containsAll(seen.keySet()), name + " got " + seen));
        require(Http.meter(scrape, "polarpac_admission_memory_bytes") == 0, "memory is still reserved");
        System.out.println("No OutOfMemoryError; health stayed up; every request was served or properly refused.");
    }

    private HttpRequest.Builder post(String path, String contentType, byte[] body) {
        // ofByteArray would copy the whole body for each request.
        HttpRequest.BodyPublisher stream =
                HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body));
        return service.request(path)
                .header("Content-Type", contentType)
                .POST(HttpRequest.BodyPublishers.fromPublisher(stream, body.length));
    }

    /** The body that becomes the most floats. */
    private static byte[] densestJson() {
        String frame = "[" + "1,".repeat(PlainPac.N - 1) + "1]";
        int frames = (BODY_LIMIT - 100) / (frame.length() + 1);
        return ("{\"code\":{\"preset\":\"pac-128-64\"},\"llrs\":["
                        + String.join(",", Collections.nCopies(frames, frame)) + "]}")
                .getBytes(US_ASCII);
    }

    private static byte[] largestFloat32() {
        ByteBuffer bytes = ByteBuffer.allocate(BODY_LIMIT).order(ByteOrder.LITTLE_ENDIAN);
        Random random = new Random(1);
        while (bytes.hasRemaining()) {
            bytes.putFloat((float) (3.5 + 2.6 * random.nextGaussian()));
        }
        return bytes.array();
    }

    private static byte[] noise(String type, int frames) {
        return body(Map.of("preset", "pac-128-64"), Map.of("type", type), randomLlrs(frames, PlainPac.N));
    }

    private static double[][] randomLlrs(int frames, int length) {
        Random random = new Random(frames);
        double[][] llrs = new double[frames][length];
        for (double[] frame : llrs) {
            Arrays.setAll(frame, _ -> Math.rint(300 * random.nextGaussian()) / 100);
        }
        return llrs;
    }

    private static byte[] body(
            Map<String, Object> code, Map<String, Object> decoder, double[][] llrs, String... include) {
        return JsonMapper.shared()
                .writeValueAsBytes(Map.of("code", code, "decoder", decoder, "llrs", llrs, "include", include));
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(zipped)) {
            out.write(bytes);
        }
        return zipped.toByteArray();
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException(otherwise + "\n" + service.log());
        }
    }
}
