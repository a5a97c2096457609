package io.polarpac.service.spec;

import io.polarpac.engine.InvalidInputException;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The names of enum constants in requests and answers, lower-case with hyphens, and checks that name their field. */
public final class Names {
    private static final int LONGEST_QUOTE = 48;

    private Names() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static <E extends Enum<E>> E parse(String field, String name, Class<E> type) {
        for (E constant : type.getEnumConstants()) {
            if (of(constant).equalsIgnoreCase(name)) {
                return constant;
            }
        }
        String known = Arrays.stream(type.getEnumConstants()).map(Names::of).collect(Collectors.joining(", "));
        throw new InvalidInputException(field, field + " is " + quote(name) + "; use one of " + known);
    }

    /** The value, or an error that says the field is missing and what to give. */
    public static <T> T required(String field, @Nullable T value, String advice) {
        if (value == null) {
            throw new InvalidInputException(field, field + " is missing; " + advice);
        }
        return value;
    }

    /** A user's text for an error message, cut short if it is long. */
    public static String quote(String text) {
        return '"' + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text) + '"';
    }
}
