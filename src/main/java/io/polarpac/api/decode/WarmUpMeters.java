package io.polarpac.api.decode;

import static java.util.Objects.requireNonNull;

import io.micrometer.common.KeyValue;
import io.micrometer.core.instrument.config.MeterFilter;
import io.micrometer.observation.ObservationFilter;
import io.polarpac.api.security.ApiKeys;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.server.observation.ServerRequestObservationContext;

/**
 * Keeps the {@link WarmUp} out of the HTTP meters. Its requests are observed like any other, so that this code is
 * compiled too, but under a tag whose timers are never registered.
 */
@Configuration(proxyBeanMethods = false)
class WarmUpMeters {
    private static final KeyValue TAG = KeyValue.of("warm.up", "true");

    @Bean
    ObservationFilter tagWarmUpRequests(ApiKeys keys) {
        return context ->
                context instanceof ServerRequestObservationContext http && keys.isOwn(requireNonNull(http.getCarrier()))
                        ? context.addLowCardinalityKeyValue(TAG)
                        : context;
    }

    @Bean
    MeterFilter denyWarmUpTimers() {
        return MeterFilter.deny(meter -> meter.getTag(TAG.getKey()) != null);
    }
}
