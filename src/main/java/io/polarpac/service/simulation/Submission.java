package io.polarpac.service.simulation;

import io.polarpac.engine.InvalidInputException;
import io.polarpac.service.simulation.sweep.StopSpec;
import io.polarpac.service.simulation.sweep.SweepChannel;
import io.polarpac.service.spec.CodeSpec;
import io.polarpac.service.spec.DecoderSpec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sweep as a client asks for it.
 *
 * @param decoders null for the default decoder
 * @param seed null to have one drawn
 */
public record Submission(
        @Nullable String name,
        CodeSpec code,
        @Nullable List<DecoderSpec> decoders,
        SweepChannel channel,
        StopSpec stop,
        @Nullable Long seed,
        @Nullable String idempotencyKey) {

    public static final int MOST_DECODERS = 16;
    public static final int LONGEST_TEXT = 255;

    public Submission {
        requireOneLine("name", name);
        requireOneLine("Idempotency-Key", idempotencyKey);
        if (decoders != null && (decoders.isEmpty() || decoders.size() > MOST_DECODERS)) {
            throw new InvalidInputException(
                    "decoders", "decoders has " + decoders.size() + " entries; a sweep takes 1 to " + MOST_DECODERS);
        }
    }

    private static void requireOneLine(String field, @Nullable String text) {
        if (text == null) {
            return;
        }
        if (text.isEmpty() || text.length() > LONGEST_TEXT) {
            throw new InvalidInputException(
                    field, field + " has " + text.length() + " characters; it takes 1 to " + LONGEST_TEXT);
        }
        text.codePoints().filter(c -> !isPrintable(c)).findFirst().ifPresent(c -> {
            throw new InvalidInputException(
                    field, "%s holds the character U+%04X; it must be one line of printable text".formatted(field, c));
        });
    }

    /** What passes here is legal in XML and in both databases. */
    private static boolean isPrintable(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL, Character.SURROGATE, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                false;
            default -> c != 0xFFFE && c != 0xFFFF;
        };
    }
}
