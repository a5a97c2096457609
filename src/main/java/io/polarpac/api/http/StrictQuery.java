package io.polarpac.api.http;

import io.polarpac.api.error.UnknownField;
import io.polarpac.engine.InvalidInputException;
import io.polarpac.service.spec.Names;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.List;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Refuses a query parameter that its route does not take, which would otherwise be ignored in silence. */
@Configuration
class StrictQuery implements WebMvcConfigurer, HandlerInterceptor {
    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        // The file routes check their own, since those may also come as parts.
        registry.addInterceptor(this).addPathPatterns("/v1/**").excludePathPatterns("/v1/*/file");
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (request.getQueryString() != null && handler instanceof HandlerMethod route) {
            List<String> known = Arrays.stream(route.getMethod().getParameters())
                    .filter(parameter -> parameter.isAnnotationPresent(RequestParam.class))
                    .map(Parameter::getName)
                    .toList();
            for (String name : request.getParameterMap().keySet()) {
                if (!known.contains(name)) {
                    throw unknown(name, known);
                }
            }
        }
        return true;
    }

    private static InvalidInputException unknown(String name, List<String> known) {
        return known.isEmpty()
                ? new InvalidInputException(
                        name,
                        "Unknown query parameter %s; this route takes none, and a POST's settings go in its JSON body"
                                .formatted(Names.quote(name)))
                : UnknownField.error("the query", name, known);
    }
}
