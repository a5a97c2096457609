package io.polarpac.api.http;

import io.polarpac.api.error.FilterProblems;
import io.polarpac.api.error.Refusal;
import io.polarpac.service.limits.Admission;
import io.polarpac.service.limits.Limits;
import io.polarpac.service.limits.OverloadedException;
import io.polarpac.service.limits.Ticket;
import io.polarpac.service.limits.TooLargeException;
import io.polarpac.service.spec.Names;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.filter.OncePerRequestFilter;

/** Admits each POST request before a byte of its body is read, and gives it an {@link Upload}. Runs after security. */
@Component
class AdmissionFilter extends OncePerRequestFilter {
    private final Admission admission;
    private final Limits limits;
    private final FilterProblems problems;

    AdmissionFilter(Admission admission, Limits limits, FilterProblems problems) {
        this.admission = admission;
        this.limits = limits;
        this.problems = problems;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        // Cancelling reads no body, and must work when the service is full.
        return !request.getMethod().equals("POST") || request.getRequestURI().endsWith("/cancel");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try (Ticket ticket = admission.admit()) {
            if (request.getContentLengthLong() > limits.bodySize().toBytes()) {
                throw BodyStream.tooLarge(limits);
            }
            // A guess at what the body becomes: exact for float32, and ample for most text.
            ticket.expect(request.getContentLengthLong());
            // Tomcat reads multipart bodies itself. Any other it leaves alone once the stream is taken, so that a
            // body sent with curl's default form type is not eaten as parameters.
            boolean multipart = StringUtils.startsWithIgnoreCase(request.getContentType(), "multipart/");
            boolean gzip = isGzip(request, multipart);
            InputStream source = multipart ? InputStream.nullInputStream() : request.getInputStream();
            BodyStream body = new BodyStream(source, gzip, limits, ticket);
            request.setAttribute(Upload.class.getName(), new Upload(ticket, body));
            try {
                chain.doFilter(multipart ? request : new AdmittedRequest(request, body), response);
            } finally {
                body.release();
            }
        } catch (OverloadedException | TooLargeException | Refusal e) {
            problems.answer(request, response, e);
        }
    }

    private static boolean isGzip(HttpServletRequest request, boolean multipart) {
        String encoding = request.getHeader(HttpHeaders.CONTENT_ENCODING);
        if (encoding == null || encoding.equalsIgnoreCase("identity")) {
            return false;
        }
        if (!multipart && encoding.toLowerCase(Locale.ROOT).matches("(x-)?gzip")) {
            return true;
        }
        String advice = multipart ? "compress the file inside a multipart body, not the body" : "use gzip or none";
        throw new Refusal(
                HttpStatus.UNSUPPORTED_MEDIA_TYPE, "Content-Encoding is " + Names.quote(encoding) + "; " + advice);
    }
}
