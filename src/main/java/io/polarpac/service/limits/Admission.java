package io.polarpac.service.limits;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.polarpac.service.limits.OverloadedException.Resource;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

/**
 * Bounds the requests in flight and the memory that they hold. Large requests get only a part of each, so that a flood
 * of them leaves room for single frames.
 */
@Component
public final class Admission {
    static final long LARGE_REQUEST_BYTES = 2 << 20;

    private final int maxRequests;
    private final long maxBytes;
    private final Duration wait;
    private final Counter refusedForCount;
    private final Counter refusedForMemory;
    private int requests;
    private int largeRequests;
    private long bytes;
    private boolean largeRequestWaits;

    @Autowired
    Admission(Limits limits, MeterRegistry registry) {
        this(limits.requests(), limits.requestBytes(), limits.admissionWait(), registry);
    }

    public Admission(int maxRequests, long maxBytes, Duration wait, MeterRegistry registry) {
        this.maxRequests = maxRequests;
        this.maxBytes = maxBytes;
        this.wait = wait;
        refusedForCount = refusals("requests", registry);
        refusedForMemory = refusals("memory", registry);
        Gauge.builder("polarpac.admission.requests", this, Admission::requests)
                .description("Requests in flight")
                .register(registry);
        Gauge.builder("polarpac.admission.memory", this, Admission::bytes)
                .description("Memory reserved by requests in flight")
                .baseUnit("bytes")
                .register(registry);
    }

    /**
     * Gives a request its place.
     *
     * @throws OverloadedException if the service is full
     */
    public synchronized Ticket admit() {
        if (requests >= maxRequests) {
            throw tooMany(maxRequests + " requests");
        }
        requests++;
        return new Ticket(this);
    }

    synchronized void enterAsLarge() {
        if (largeRequests >= Math.ceilDiv(maxRequests, 2)) {
            throw tooMany(largeRequests + " large requests");
        }
        largeRequests++;
    }

    /**
     * Adds to what a ticket holds, if that much is free now. Past half of the memory, the rest is for small requests and
     * for the needs of large ones under way, which would otherwise all fail halfway.
     */
    synchronized boolean tryTake(long held, long more, boolean needed) {
        boolean large = held + more > LARGE_REQUEST_BYTES;
        boolean underWay = needed && held > LARGE_REQUEST_BYTES;
        boolean free = large
                ? bytes + more <= maxLargeBytes() && (underWay || bytes <= maxBytes / 2)
                : bytes + more <= maxBytes;
        if (free) {
            bytes += more;
        }
        return free;
    }

    synchronized void take(long held, long more) {
        if (held + more > maxLargeBytes()) {
            throw new TooLargeException(
                    "body",
                    "The request needs %s of memory or more, and one request may have %s. Split it, or give the service a larger heap."
                            .formatted(Limits.describe(held + more), Limits.describe(maxLargeBytes())));
        }
        if (tryTake(held, more, true)) {
            return;
        }
        // Two large requests under way could be waiting for each other, so the second gives up what it holds.
        boolean underWay = held > LARGE_REQUEST_BYTES;
        if (underWay && largeRequestWaits) {
            throw memoryIsTaken();
        }
        long deadline = System.nanoTime() + wait.toNanos();
        largeRequestWaits |= underWay;
        try {
            while (!tryTake(held, more, true)) {
                if (!awaitRelease(deadline)) {
                    throw memoryIsTaken();
                }
            }
        } finally {
            largeRequestWaits &= !underWay;
        }
    }

    synchronized void release(long held, boolean large) {
        requests--;
        largeRequests -= large ? 1 : 0;
        bytes -= held;
        notifyAll();
    }

    private long maxLargeBytes() {
        return maxBytes - maxBytes / 16;
    }

    @SuppressWarnings("WaitNotInLoop") // The caller loops.
    private synchronized boolean awaitRelease(long deadline) {
        long left = deadline - System.nanoTime();
        try {
            TimeUnit.NANOSECONDS.timedWait(this, left);
            return left > 0;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private OverloadedException memoryIsTaken() {
        refusedForMemory.increment();
        return new OverloadedException(
                Resource.MEMORY, "Other requests hold the memory that this one needs. Send it again shortly.");
    }

    private OverloadedException tooMany(String what) {
        refusedForCount.increment();
        return new OverloadedException(
                Resource.REQUESTS, "The service is at its limit of " + what + " at once. Send this one again shortly.");
    }

    private synchronized int requests() {
        return requests;
    }

    private synchronized long bytes() {
        return bytes;
    }

    private static Counter refusals(String resource, MeterRegistry registry) {
        return Counter.builder("polarpac.admission.refused")
                .description("Requests turned away because the service was full")
                .tag("resource", resource)
                .register(registry);
    }
}
