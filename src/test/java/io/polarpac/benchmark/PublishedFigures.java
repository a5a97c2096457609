package io.polarpac.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.support.PropertiesLoaderUtils;

/** Other people's measurements, kept as lists in properties files on the test class path. */
public final class PublishedFigures {
    private PublishedFigures() {}

    public static List<String> read(String resource, String key) {
        try {
            return List.of(PropertiesLoaderUtils.loadProperties(new ClassPathResource(resource))
                    .getProperty(key)
                    .split(" "));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
