package io.polarpac.api.file;

import io.polarpac.engine.InvalidInputException;
import io.polarpac.service.spec.Names;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.MultiValueMap;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Parameters as text, turned into the JSON that the other routes take, so that one set of rules judges both. */
final class FlatParameters {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
    private static final Pattern LIST_SEPARATOR = Pattern.compile("[\\s,\\[\\]]+");
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,20}\\.?\\d{0,20}|\\.\\d{1,20})([eE][-+]?\\d{1,3})?");

    /** Errors name the fields of {@code nr} with a prefix, so those spellings are taken too. */
    private static final Map<String, String> ALIASES = Map.of(
            "nr.channel", "nr",
            "nrChannel", "nr",
            "nr.payloadBits", "payloadBits",
            "nr.transmittedBits", "transmittedBits",
            "nr.rnti", "rnti");

    private final MultiValueMap<String, String> values;

    FlatParameters(MultiValueMap<String, String> values) {
        this.values = values;
    }

    static String canonical(String name) {
        return ALIASES.getOrDefault(name, name);
    }

    static List<String> fieldsOf(Class<? extends Record> type) {
        return Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
    }

    @Nullable
    String text(String name) {
        List<String> given = values.get(name);
        if (given != null && given.size() > 1) {
            throw new InvalidInputException(name, name + " is given " + given.size() + " times; give it once");
        }
        return given == null ? null : given.getFirst().strip();
    }

    /** A list comes as one value with commas, or as the parameter repeated. */
    List<String> list(String name) {
        return values.getOrDefault(name, List.of()).stream()
                .flatMap(LIST_SEPARATOR::splitAsStream)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    @Nullable
    Integer integer(String name) {
        String text = text(name);
        if (text != null && !text.matches("-?\\d{1,9}")) {
            throw new InvalidInputException(name, name + " is " + Names.quote(text) + "; it must be a whole number");
        }
        return text == null ? null : Integer.valueOf(text);
    }

    <E extends Enum<E>> @Nullable E choice(String name, Class<E> type) {
        String text = text(name);
        return text == null ? null : Names.parse(name, text, type);
    }

    /** The parameters that are named like the record's fields. A value that does not fit its type stays text. */
    ObjectNode asJson(Class<? extends Record> type) {
        ObjectNode object = JSON.objectNode();
        for (RecordComponent field : type.getRecordComponents()) {
            String name = field.getName();
            String text = field.getType() == List.class ? null : text(name);
            if (field.getType() == List.class && values.containsKey(name)) {
                object.putArray(name)
                        .addAll(list(name).stream().map(FlatParameters::number).toList());
            } else if (text != null) {
                // A plus sign typed into a URL arrives as a space: x^16+x^12+x^5+1, 1e+6.
                object.set(name, value(text.replaceAll("[ +]+", "+"), field.getType()));
            }
        }
        return object;
    }

    private static JsonNode value(String text, Class<?> type) {
        if (type == Boolean.class) {
            return switch (text.toLowerCase(Locale.ROOT)) {
                case "true", "1" -> JSON.booleanNode(true);
                case "false", "0" -> JSON.booleanNode(false);
                default -> JSON.stringNode(text);
            };
        }
        return Number.class.isAssignableFrom(type) ? number(text) : JSON.stringNode(text);
    }

    private static JsonNode number(String text) {
        return NUMBER.matcher(text).matches() ? JSON.numberNode(new BigDecimal(text)) : JSON.stringNode(text);
    }
}
