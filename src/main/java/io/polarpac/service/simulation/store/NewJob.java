package io.polarpac.service.simulation.store;

import io.polarpac.service.simulation.sweep.StopRule;
import io.polarpac.service.simulation.sweep.SweepDefinition;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * A job to store.
 *
 * @param seedDrawn whether the client left the seed to us, so that its retry will come with another one
 */
public record NewJob(
        @Nullable String name,
        SweepDefinition definition,
        StopRule rule,
        boolean seedDrawn,
        @Nullable String idempotencyKey) {

    /** The same for a request and its retry. */
    String digest() {
        String request = StoredJson.write(Arrays.asList(
                name,
                definition.code(),
                definition.decoders(),
                definition.channel(),
                rule,
                seedDrawn ? null : definition.seed()));
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(request.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
