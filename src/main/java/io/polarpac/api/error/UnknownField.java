package io.polarpac.api.error;

import io.polarpac.engine.InvalidInputException;
import io.polarpac.service.spec.Names;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The error for a field that does not exist, with a guess at what was meant. */
public final class UnknownField {
    private static final List<String> SNR = List.of("ebN0Db", "esN0Db", "designEbN0Db");

    /** What other tools call our fields, in lower case without separators. */
    private static final Map<String, List<String>> ALIASES = Map.ofEntries(
            Map.entry("snr", SNR),
            Map.entry("snrdb", SNR),
            Map.entry("designsnr", SNR),
            Map.entry("ebno", SNR),
            Map.entry("sigma", SNR),
            Map.entry("l", List.of("listSize")),
            Map.entry("a", List.of("payloadBits")),
            Map.entry("e", List.of("transmittedBits")),
            Map.entry("length", List.of("n")),
            Map.entry("polynomial", List.of("convolution", "crc")),
            Map.entry("frozenbits", List.of("frozenSet")),
            Map.entry("frames", List.of("llrs", "count", "maxFrames")),
            Map.entry("bits", List.of("messages")),
            Map.entry("preset", List.of("code")),
            Map.entry("listsize", List.of("decoder")));

    private UnknownField() {}

    /**
     * Names the field and what was probably meant, or else all known fields.
     *
     * @param where the object or the query that holds the field
     * @param known the fields that it may hold
     */
    public static InvalidInputException error(String where, String name, Collection<String> known) {
        String wanted = simplified(name);
        List<String> aliases = ALIASES.getOrDefault(wanted, List.of());
        List<String> meant = Stream.<Predicate<String>>of(
                        field -> simplified(field).equals(wanted),
                        aliases::contains,
                        field -> sharesStart(simplified(field), wanted))
                .map(guess -> known.stream().filter(guess).sorted().toList())
                .filter(fields -> !fields.isEmpty())
                .findFirst()
                .orElse(List.of());
        String advice = meant.isEmpty()
                ? "the fields there are "
                        + String.join(", ", known.stream().sorted().toList())
                : "did you mean " + String.join(" or ", meant) + "?";
        if (aliases.equals(SNR)) {
            advice += " A channel takes ebN0Db (per payload bit) or esN0Db (per transmitted bit), in dB.";
        }
        return new InvalidInputException(name, "Unknown field " + Names.quote(name) + " in " + where + "; " + advice);
    }

    private static boolean sharesStart(String field, String name) {
        return Math.min(field.length(), name.length()) > 2 && (field.startsWith(name) || name.startsWith(field));
    }

    private static String simplified(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    }
}
