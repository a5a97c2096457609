package io.polarpac.service.simulation.store;

import org.jspecify.annotations.Nullable;

/** A well-formed request about a job that cannot be met. The message is meant for the client. */
public final class SimulationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public enum Kind {
        NOT_FOUND,
        IDEMPOTENCY_KEY_REUSED,
        /** A limit is reached; the same request can succeed later. */
        BUSY,
        DATABASE_UNAVAILABLE,
        /** The job was stored by a later release. */
        NEWER_FORMAT
    }

    private final Kind kind;

    public SimulationException(Kind kind, String message) {
        this(kind, message, null);
    }

    SimulationException(Kind kind, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.kind = kind;
    }

    static SimulationException notFound(String id) {
        return new SimulationException(
                Kind.NOT_FOUND, "there is no simulation with id '" + id + "'; GET /v1/simulations lists them");
    }

    public Kind kind() {
        return kind;
    }
}
