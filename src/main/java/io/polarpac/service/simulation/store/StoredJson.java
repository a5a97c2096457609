package io.polarpac.service.simulation.store;

import com.fasterxml.jackson.annotation.JsonInclude;
import tools.jackson.databind.json.JsonMapper;

/**
 * The JSON in the database. It has its own mapper, so that no HTTP setting changes what is stored.
 *
 * <p>A new optional field keeps the format. Any other change to the stored records, or to which frames a seed gives,
 * needs a new {@link #FORMAT} and a migration from the old one.
 */
final class StoredJson {
    static final int FORMAT = 1;

    private static final JsonMapper MAPPER = JsonMapper.builder()
            .changeDefaultPropertyInclusion(inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
            .build();

    private StoredJson() {}

    static String write(Object value) {
        return MAPPER.writeValueAsString(value);
    }

    static <T> T read(String json, Class<T> type) {
        return MAPPER.readValue(json, type);
    }

    static void requireKnown(int format, String id) {
        if (format > FORMAT) {
            throw new SimulationException(
                    SimulationException.Kind.NEWER_FORMAT,
                    "simulation " + id + " is stored in format " + format + " and this node reads up to " + FORMAT
                            + "; upgrade the node");
        }
    }
}
