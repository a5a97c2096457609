package io.polarpac.service.decoding;

import io.polarpac.service.spec.Names;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What an answer may hold for each frame beside its bits, status and counters. */
public enum Include {
    CODEWORD,
    METRIC,
    LIST;

    public static Set<Include> parse(@Nullable Collection<String> names) {
        Set<Include> parts = EnumSet.noneOf(Include.class);
        if (names != null) {
            names.forEach(name -> parts.add(Names.parse("include", name, Include.class)));
        }
        return parts;
    }
}
