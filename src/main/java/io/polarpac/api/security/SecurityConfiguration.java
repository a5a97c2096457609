package io.polarpac.api.security;

import io.polarpac.api.error.FilterProblems;
import io.polarpac.api.error.Refusal;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Set;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.header.writers.ContentSecurityPolicyHeaderWriter;
import org.springframework.security.web.header.writers.DelegatingRequestMatcherHeaderWriter;

/** With keys set, everything needs one except health, the page, Swagger UI and the description that it reads. */
@Configuration(proxyBeanMethods = false)
class SecurityConfiguration {
    private static final Set<String> READ_METHODS = Set.of("GET", "HEAD", "OPTIONS");
    private static final String PAGE_POLICY =
            "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    @Bean
    SecurityFilterChain securityFilterChain(HttpSecurity http, ApiKeys keys, FilterProblems problems) {
        return http.authorizeHttpRequests(
                        requests -> requests.dispatcherTypeMatchers(DispatcherType.ASYNC, DispatcherType.FORWARD)
                                .permitAll()
                                .requestMatchers(SecurityConfiguration::isForeignWrite)
                                .denyAll()
                                .requestMatchers(_ -> !keys.required())
                                .permitAll()
                                .requestMatchers("/actuator/health/**")
                                .permitAll()
                                .requestMatchers("/v1/**", "/actuator/**")
                                .access((_, context) -> new AuthorizationDecision(keys.accepts(context.getRequest())))
                                // What is left are static files.
                                .anyRequest()
                                .permitAll())
                .exceptionHandling(handling -> handling.authenticationEntryPoint(
                        (request, response, _) -> problems.answer(request, response, refusal(request))))
                .headers(headers -> headers.addHeaderWriter(new DelegatingRequestMatcherHeaderWriter(
                        SecurityConfiguration::isPage, new ContentSecurityPolicyHeaderWriter(PAGE_POLICY))))
                // There are no cookies or sessions for these to guard or use.
                .csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .servletApi(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .build();
    }

    private static boolean isPage(HttpServletRequest request) {
        String path = request.getServletPath();
        return path.equals("/") || path.equals("/index.html");
    }

    /** A browser lets any site post a form to a service on loopback, and a form's content type is read as JSON. */
    private static boolean isForeignWrite(HttpServletRequest request) {
        return !READ_METHODS.contains(request.getMethod()) && "cross-site".equals(request.getHeader("Sec-Fetch-Site"));
    }

    private static Refusal refusal(HttpServletRequest request) {
        if (isForeignWrite(request)) {
            return new Refusal(HttpStatus.FORBIDDEN, "A page of another site may not post to this service.");
        }
        String fault = request.getHeader(HttpHeaders.AUTHORIZATION) == null
                ? "This service needs an API key."
                : "The Authorization header holds no key of this service.";
        return new Refusal(HttpStatus.UNAUTHORIZED, fault + " Send the header Authorization: Bearer <key>.")
                .withHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
    }
}
