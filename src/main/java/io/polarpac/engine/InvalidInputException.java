package io.polarpac.engine;

/** A value that the caller must correct. The message names the field, the value and what would be right. */
public class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String field;

    public InvalidInputException(String field, String message) {
        super(message);
        this.field = field;
    }

    /** The name of the offending field, as the HTTP API spells it. */
    public String field() {
        return field;
    }
}
