package io.polarpac.api.error;

import io.polarpac.engine.InvalidInputException;
import io.polarpac.service.limits.Limits;
import io.polarpac.service.limits.OverloadedException;
import io.polarpac.service.limits.TooLargeException;
import io.polarpac.service.spec.Names;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.CharConversionException;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.TypeMismatchException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.servlet.resource.NoResourceFoundException;
import org.springframework.web.util.DisconnectedClientHelper;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.exc.MismatchedInputException;

/** Answers any exception with a problem document. Only a failure of the service itself is logged. */
@RestControllerAdvice
class ProblemHandler {
    private static final Logger LOG = LoggerFactory.getLogger(ProblemHandler.class);
    private static final String RETRY_AFTER_SECONDS = "1";

    private record Answer(
            int status, String detail, @Nullable String field, HttpHeaders headers) {
        Answer(HttpStatus status, String detail, @Nullable String field) {
            this(status.value(), detail, field, new HttpHeaders());
        }
    }

    private final Limits limits;

    ProblemHandler(Limits limits) {
        this.limits = limits;
    }

    @ExceptionHandler
    @Nullable
    ResponseEntity<Problem> handle(Exception failure, HttpServletRequest request, HttpServletResponse response) {
        if (response.isCommitted()) {
            LOG.debug("The answer to {} broke off", request.getRequestURI(), failure);
            return null;
        }
        response.resetBuffer();
        Answer answer = answerTo(failure, request);
        return ResponseEntity.status(answer.status())
                .headers(answer.headers())
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(Problem.of(answer.status(), answer.detail(), request.getRequestURI(), answer.field()));
    }

    /** Frameworks wrap what our code throws, so the first cause that we know decides. */
    private Answer answerTo(Exception failure, HttpServletRequest request) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            Answer answer = known(cause, request);
            if (answer != null) {
                return answer;
            }
        }
        if (failure instanceof HttpMessageNotReadableException) {
            return invalid(JsonErrors.emptyBody());
        }
        if (failure instanceof MultipartException || DisconnectedClientHelper.isClientDisconnectedException(failure)) {
            return new Answer(HttpStatus.BAD_REQUEST, "The body is cut short or is not what its headers say.", "body");
        }
        LOG.error("{} {} failed", request.getMethod(), request.getRequestURI(), failure);
        return new Answer(HttpStatus.INTERNAL_SERVER_ERROR, "The service failed. Its log has the cause.", null);
    }

    private @Nullable Answer known(Throwable failure, HttpServletRequest request) {
        return switch (failure) {
            case InvalidInputException e -> invalid(e);
            case OverloadedException e -> overloaded(e);
            case MismatchedInputException e -> invalid(JsonErrors.explain(e));
            case StreamReadException _, StreamConstraintsException _ ->
                invalid(JsonErrors.explain((JacksonException) failure));
            case CharConversionException _ ->
                new Answer(HttpStatus.BAD_REQUEST, "The body is not valid JSON: it is not Unicode text", "body");
            case TypeMismatchException e ->
                invalid(JsonErrors.wrongType(
                        Objects.requireNonNullElse(e.getPropertyName(), "A parameter"),
                        Names.quote(String.valueOf(e.getValue())),
                        e.getRequiredType()));
            case MaxUploadSizeExceededException _ ->
                new Answer(
                        HttpStatus.CONTENT_TOO_LARGE,
                        "The upload is past the limit of %s, or has too many parts. Split it."
                                .formatted(Limits.describe(limits.bodySize().toBytes())),
                        "file");
            case ErrorResponse e ->
                new Answer(e.getStatusCode().value(), detailOf(e, request), fieldOf(e), e.getHeaders());
            default -> null;
        };
    }

    private static Answer invalid(InvalidInputException e) {
        HttpStatus status = e instanceof TooLargeException ? HttpStatus.CONTENT_TOO_LARGE : HttpStatus.BAD_REQUEST;
        return new Answer(status, String.valueOf(e.getMessage()), e.field());
    }

    private static Answer overloaded(OverloadedException e) {
        HttpStatus status = e.resource() == OverloadedException.Resource.TIME
                ? HttpStatus.SERVICE_UNAVAILABLE
                : HttpStatus.TOO_MANY_REQUESTS;
        Answer answer = new Answer(status, String.valueOf(e.getMessage()), null);
        answer.headers().set(HttpHeaders.RETRY_AFTER, RETRY_AFTER_SECONDS);
        return answer;
    }

    private static String detailOf(ErrorResponse error, HttpServletRequest request) {
        String path = Names.quote(request.getRequestURI());
        return switch (error) {
            case NoResourceFoundException _ -> "There is nothing at " + path + "; /swagger-ui.html lists the routes";
            case HttpRequestMethodNotSupportedException e ->
                "%s does not take %s; use %s"
                        .formatted(path, e.getMethod(), e.getHeaders().getFirst(HttpHeaders.ALLOW));
            case HttpMediaTypeNotSupportedException _ ->
                "Content-Type is %s; send application/json, or post a file of LLRs to /v1/decode/file"
                        .formatted(Names.quote(String.valueOf(request.getContentType())));
            default -> Objects.requireNonNullElse(error.getBody().getDetail(), "The request cannot be served.");
        };
    }

    private static @Nullable String fieldOf(ErrorResponse error) {
        Map<String, ?> properties = error.getBody().getProperties();
        return properties != null && properties.get("field") instanceof String field ? field : null;
    }
}
