package io.polarpac.api.error;

import static org.assertj.core.api.Assertions.assertThat;

import io.polarpac.api.ServiceTest;
import org.junit.jupiter.api.Test;

class ProblemTest extends ServiceTest {
    @Test
    void unknownPathIsAProblemDocument() {
        assertThat(get("/v1/nothing").problem(404)).contains("/v1/nothing");
        assertThat(get("/actuator/env").problem(404)).contains("/actuator/env");
    }

    @Test
    void pathThatNeverReachesAControllerIsAProblemDocument() {
        assertThat(get("/v1/a%2Fb").problem(400)).contains("URL");
        assertThat(get("/v1//presets").problem(400)).contains("URL");
    }
}
