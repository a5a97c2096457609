package io.polarpac.service.decoding;

import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.stereotype.Component;

/** Tells background work when requests want the cores. */
@Component
public final class DecodeActivity {
    private final AtomicInteger requests = new AtomicInteger();

    /** Whether a request is on the decode threads or waiting for them. One volatile read. */
    public boolean busy() {
        return requests.get() > 0;
    }

    void begin() {
        requests.incrementAndGet();
    }

    void end() {
        requests.decrementAndGet();
    }
}
