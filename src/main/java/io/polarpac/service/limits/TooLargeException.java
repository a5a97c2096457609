package io.polarpac.service.limits;

import io.polarpac.engine.InvalidInputException;

/** A request that is past a limit on size, and can succeed only in smaller parts. */
public final class TooLargeException extends InvalidInputException {
    private static final long serialVersionUID = 1;

    public TooLargeException(String field, String message) {
        super(field, message);
    }
}
