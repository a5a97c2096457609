package io.polarpac.api.decode;

import io.micrometer.core.instrument.MeterRegistry;
import io.polarpac.api.security.ApiKeys;
import io.polarpac.engine.channel.Channel;
import io.polarpac.engine.code.Preset;
import io.polarpac.engine.decoder.DecoderType;
import io.polarpac.service.spec.CodeSpec;
import io.polarpac.service.spec.DecoderSpec;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.web.server.Ssl;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/**
 * Sends the service decode requests of its own before it reports ready. Interpreted vector code is thousands of times
 * slower than compiled, and the first user should not meet it. These requests leave no trace in the meters.
 */
@Component
@Order(0)
class WarmUp implements ApplicationRunner {
    private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);
    private static final int BATCH_FRAMES = 48;
    /** The HTTP path is long, and needs many more calls than the kernels to be compiled. */
    private static final int SINGLES_PER_BATCH = 12;
    /** Noisy enough for lists to fill and searches to back up, and clean enough for searches to be short. */
    private static final double EB_N0_DB = 3;

    private static final Duration READ_TIMEOUT = Duration.ofMinutes(1);

    private final Duration duration;
    private final ServerProperties server;
    private final Environment environment;
    private final ApiKeys keys;
    private final JsonMapper mapper;
    private final MeterRegistry registry;

    WarmUp(
            @Value("${polarpac.warm-up}") Duration duration,
            ServerProperties server,
            Environment environment,
            ApiKeys keys,
            JsonMapper mapper,
            MeterRegistry registry) {
        this.duration = duration;
        this.server = server;
        this.environment = environment;
        this.keys = keys;
        this.mapper = mapper;
        this.registry = registry;
    }

    @Override
    public void run(ApplicationArguments arguments) {
        if (!duration.isPositive()) {
            return;
        }
        if (Ssl.isEnabled(server.getSsl())) {
            LOG.info("No warm-up, since the port takes only TLS: the first requests will be slow");
            return;
        }
        long deadline = System.nanoTime() + duration.toNanos();
        try {
            URL url = ownDecodeUrl();
            List<byte[]> round = round();
            int sent = 0;
            while (System.nanoTime() - deadline < 0) {
                post(url, round.get(sent++ % round.size()));
            }
            LOG.info("Warmed up with {} requests", sent);
        } catch (IOException | URISyntaxException e) {
            LOG.warn("The warm-up failed, so the first requests will be slow: {}", e.toString());
        }
        registry.find("http.server.requests").meters().forEach(registry::remove);
    }

    private List<byte[]> round() {
        List<byte[]> bodies = new ArrayList<>();
        byte[] single = body(Preset.PAC_128_64, DecoderSpec.DEFAULT, 1);
        for (DecoderType type : DecoderType.values()) {
            // The adaptive decoder needs a CRC, and is made of the others.
            if (type != DecoderType.ADAPTIVE) {
                bodies.addAll(Collections.nCopies(SINGLES_PER_BATCH, single));
                bodies.add(body(Preset.PAC_128_64, DecoderSpec.ofType(type.id()), BATCH_FRAMES));
            }
        }
        bodies.add(body(Preset.PAC_1024_512, DecoderSpec.DEFAULT, 2));
        bodies.add(body(Preset.PAC_1024_512, DecoderSpec.ofType(DecoderType.SC.id()), 2));
        return bodies;
    }

    private byte[] body(Preset preset, DecoderSpec decoder, int frames) {
        Channel channel = Channel.Awgn.ofEbN0Db(EB_N0_DB, preset.code().rate());
        List<float[]> llrs = FramesController.frames(preset.code(), channel, frames, frames).stream()
                .map(FramesResponse.Frame::llrs)
                .toList();
        return mapper.writeValueAsBytes(
                Map.of("code", CodeSpec.ofPreset(preset.id()), "decoder", decoder, "llrs", llrs));
    }

    private URL ownDecodeUrl() throws IOException, URISyntaxException {
        InetAddress bound = server.getAddress();
        InetAddress host = bound == null || bound.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : bound;
        int port = environment.getRequiredProperty("local.server.port", Integer.class);
        String path = environment.getProperty("server.servlet.context-path", "") + "/v1/decode";
        return new URI("http", null, host.getHostAddress(), port, path, null, null).toURL();
    }

    private void post(URL url, byte[] body) throws IOException {
        HttpURLConnection connection = (HttpURLConnection) url.openConnection(Proxy.NO_PROXY);
        connection.setReadTimeout((int) READ_TIMEOUT.toMillis());
        connection.setRequestProperty(HttpHeaders.AUTHORIZATION, keys.ownAuthorization());
        connection.setRequestProperty(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON_VALUE);
        connection.setDoOutput(true);
        try (OutputStream request = connection.getOutputStream()) {
            request.write(body);
        }
        try (InputStream answer = connection.getInputStream()) {
            answer.transferTo(OutputStream.nullOutputStream());
        }
    }
}
