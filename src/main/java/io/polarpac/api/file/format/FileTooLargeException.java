package io.polarpac.api.file.format;

/** A file that is past a limit of the service. The message names the limit. */
public final class FileTooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    FileTooLargeException(String message) {
        super(message);
    }
}
