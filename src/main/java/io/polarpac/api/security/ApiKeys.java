package io.polarpac.api.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.security.MessageDigest;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** The configured keys, and one more that lives only in this process, for its own warm-up requests. */
@Component
public final class ApiKeys {
    private static final String SCHEME = "Bearer ";

    private final List<String> keys;
    private final String ownKey = UUID.randomUUID().toString();

    ApiKeys(@Value("${polarpac.api-keys}") String commaSeparated) {
        keys = List.of(StringUtils.tokenizeToStringArray(commaSeparated, ","));
    }

    /** The Authorization header for a request of the service to itself. */
    public String ownAuthorization() {
        return SCHEME + ownKey;
    }

    public boolean isOwn(HttpServletRequest request) {
        return matches(presented(request), ownKey);
    }

    boolean required() {
        return !keys.isEmpty();
    }

    boolean accepts(HttpServletRequest request) {
        String presented = presented(request);
        return keys.stream().anyMatch(key -> matches(presented, key)) || isOwn(request);
    }

    private static @Nullable String presented(HttpServletRequest request) {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        return StringUtils.startsWithIgnoreCase(header, SCHEME)
                ? header.substring(SCHEME.length()).strip()
                : null;
    }

    /** Takes a time that depends only on the presented key's length. */
    private static boolean matches(@Nullable String presented, String key) {
        return presented != null && MessageDigest.isEqual(presented.getBytes(UTF_8), key.getBytes(UTF_8));
    }
}
