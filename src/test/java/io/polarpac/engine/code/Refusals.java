package io.polarpac.engine.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.polarpac.engine.InvalidInputException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Checks that bad input is refused in a way that helps. */
public final class Refusals {
    private Refusals() {}

    public static void assertRefused(String field, String hint, ThrowingCallable call) {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(call)
                .withMessageContainingAll(field, hint)
                .satisfies(refusal -> assertThat(refusal.field()).isEqualTo(field));
    }
}
