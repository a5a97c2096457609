package io.polarpac.api.http;

import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.util.StringUtils;

/** A request with its body bounded. No route takes a form, so curl's default content type stands for JSON. */
final class AdmittedRequest extends HttpServletRequestWrapper {
    private final BodyStream body;
    private final String contentType;

    AdmittedRequest(HttpServletRequest request, BodyStream body) {
        super(request);
        this.body = body;
        String sent = request.getContentType();
        boolean unstated =
                sent == null || StringUtils.startsWithIgnoreCase(sent, MediaType.APPLICATION_FORM_URLENCODED_VALUE);
        if (!unstated) {
            contentType = sent;
        } else if (request.getRequestURI().endsWith("/file")) {
            contentType = MediaType.APPLICATION_OCTET_STREAM_VALUE;
        } else {
            contentType = MediaType.APPLICATION_JSON_VALUE;
        }
    }

    @Override
    public ServletInputStream getInputStream() {
        return body;
    }

    @Override
    public String getContentType() {
        return contentType;
    }

    @Override
    public @Nullable String getHeader(String name) {
        return HttpHeaders.CONTENT_TYPE.equalsIgnoreCase(name) ? contentType : super.getHeader(name);
    }

    @Override
    public Enumeration<String> getHeaders(String name) {
        return HttpHeaders.CONTENT_TYPE.equalsIgnoreCase(name)
                ? Collections.enumeration(List.of(contentType))
                : super.getHeaders(name);
    }
}
