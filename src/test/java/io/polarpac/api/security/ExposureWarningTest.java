package io.polarpac.api.security;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;

@ExtendWith(OutputCaptureExtension.class)
class ExposureWarningTest {

    @ParameterizedTest
    @CsvSource({
        "0.0.0.0, '', true",
        "0.0.0.0, ' , ', true",
        "0.0.0.0, key, false",
        "127.0.0.1, '', false",
        "::1, '', false"
    })
    void warnsOnlyBeyondLoopbackWithoutKeys(String address, String keys, boolean warns, CapturedOutput output) {
        ServerProperties server = new ServerProperties();
        server.setAddress(InetAddress.ofLiteral(address));
        new ExposureWarning(server, new ApiKeys(keys)).warnIfOpen();
        assertThat(output.getAll().contains("POLARPAC_API_KEYS")).isEqualTo(warns);
    }
}
