package io.polarpac.api.error;

import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponseException;

/** Ends a request with the given status and a detail meant for the client. */
public final class Refusal extends ErrorResponseException {
    private static final long serialVersionUID = 1;

    public Refusal(HttpStatus status, String detail) {
        super(status, ProblemDetail.forStatusAndDetail(status, detail), null);
    }

    public Refusal withHeader(String name, String value) {
        getHeaders().set(name, value);
        return this;
    }
}
