package io.polarpac.api;

import io.polarpac.Http;
import java.util.UUID;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.core.env.Environment;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;
import org.springframework.test.context.TestExecutionListeners;
import org.springframework.test.context.support.DependencyInjectionTestExecutionListener;

/** The base of HTTP tests. They all share one service, on a random loopback port and with a fresh data folder. */
@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {"polarpac.warm-up=0s", "logging.level.root=warn"})
// The default listeners would attach a Mockito agent, which slows the whole JVM.
@TestExecutionListeners(DependencyInjectionTestExecutionListener.class)
public abstract class ServiceTest extends Http {

    @DynamicPropertySource
    static void freshDataFolder(DynamicPropertyRegistry properties) {
        String folder = "target/test-data/" + UUID.randomUUID();
        properties.add("polarpac.data-dir", () -> folder);
    }

    @Autowired
    void connect(Environment environment) {
        connectTo(environment.getRequiredProperty("local.server.port", Integer.class));
    }
}
