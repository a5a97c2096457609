package io.polarpac.service.decoding;

import io.polarpac.service.spec.Names;
import org.jspecify.annotations.Nullable;

/** Which bit a positive LLR favours. */
public enum LlrSign {
    /** LLR = ln P(0)/P(1): the engine's convention and the default. */
    POSITIVE_IS_ZERO,
    POSITIVE_IS_ONE;

    public static LlrSign parse(@Nullable String name) {
        return name == null ? POSITIVE_IS_ZERO : Names.parse("llrSign", name, LlrSign.class);
    }

    LlrSign opposite() {
        return this == POSITIVE_IS_ZERO ? POSITIVE_IS_ONE : POSITIVE_IS_ZERO;
    }
}
