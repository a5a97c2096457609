package io.polarpac.api.http;

import io.polarpac.service.limits.Ticket;
import jakarta.servlet.http.HttpServletRequest;
import java.io.InputStream;
import java.util.Objects;

/**
 * An admitted POST request's ticket and body. The body is unpacked if it was sent with {@code Content-Encoding: gzip},
 * and reading it past a limit throws.
 */
public final class Upload {
    private final Ticket ticket;
    private final BodyStream body;

    Upload(Ticket ticket, BodyStream body) {
        this.ticket = ticket;
        this.body = body;
    }

    public static Upload of(HttpServletRequest request) {
        return (Upload) Objects.requireNonNull(request.getAttribute(Upload.class.getName()), "not a POST request");
    }

    public Ticket ticket() {
        return ticket;
    }

    /** The body as settings: they have a small limit, and the memory to bind them is reserved as they are read. */
    public InputStream settings() {
        body.carriesFrames(false);
        return body;
    }

    /** The same stream from here on as frames: they have the large limit, and the reader reserves what it keeps. */
    public InputStream frames() {
        body.carriesFrames(true);
        return body;
    }
}
