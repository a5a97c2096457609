package io.polarpac.api.decode;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.polarpac.api.ServiceTest;
import io.polarpac.api.security.ApiKeys;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class WarmUpMetersTest extends ServiceTest {
    @Autowired
    private ApiKeys keys;

    @Test
    void onlyTheRequestsOfUsersAreTimed() throws IOException {
        patch("Bearer of-a-user");
        patch(keys.ownAuthorization());

        assertThat(get("/actuator/prometheus").body().lines())
                .filteredOn(line -> line.startsWith("http_server_requests_seconds_count") && line.contains("PATCH"))
                .singleElement()
                .asString()
                .endsWith("} 1");
    }

    /** No other test sends PATCH. A request is timed after its answer, but before its connection closes. */
    private void patch(String authorization) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port())) {
            String request = "PATCH /v1/decode HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nAuthorization: "
                    + authorization + "\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 405");
        }
    }
}
