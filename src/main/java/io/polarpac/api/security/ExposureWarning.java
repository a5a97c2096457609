package io.polarpac.api.security;

import java.net.InetAddress;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Warns, as the last lines of start-up, when other machines can reach a service that has no keys. */
@Component
class ExposureWarning {
    private final ServerProperties server;
    private final ApiKeys keys;

    ExposureWarning(ServerProperties server, ApiKeys keys) {
        this.server = server;
        this.keys = keys;
    }

    @EventListener(ApplicationReadyEvent.class)
    void warnIfOpen() {
        InetAddress address = server.getAddress();
        if (keys.required() || (address != null && address.isLoopbackAddress())) {
            return;
        }
        LoggerFactory.getLogger(ExposureWarning.class)
                .warn("""
                        No API keys are set (POLARPAC_API_KEYS), and the service listens on {}.
                        ************************************************************************
                        *  ANYONE WHO CAN REACH THIS PORT CAN USE ALL CORES AND DELETE SWEEPS. *
                        *  Set POLARPAC_API_KEYS, or SERVER_ADDRESS=127.0.0.1.                 *
                        ************************************************************************""", address == null ? "all addresses" : address.getHostAddress());
    }
}
