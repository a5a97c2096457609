package io.polarpac.api.simulation;

import io.polarpac.service.simulation.Simulation;
import io.polarpac.service.simulation.SimulationProperties;
import io.polarpac.service.simulation.Simulations;
import io.polarpac.service.simulation.store.SimulationException;
import io.polarpac.service.simulation.store.SimulationException.Kind;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/**
 * Server-sent events for one job. A stream follows the database, not this node's workers, so any node can serve it. It
 * stays on its request's thread: nothing queues up behind a slow reader, who just sees fewer of the states.
 */
@Component
class EventStreams {
    private static final Duration POLL = Duration.ofMillis(500);

    private final Simulations simulations;
    private final JsonMapper json;
    private final int limit;
    private final Semaphore freeStreams;
    private final CountDownLatch shutdown = new CountDownLatch(1);

    EventStreams(Simulations simulations, JsonMapper json, SimulationProperties properties) {
        this.simulations = simulations;
        this.json = json;
        this.limit = properties.eventStreams();
        this.freeStreams = new Semaphore(limit);
    }

    /** Returns when the job has ended or is deleted, the client has gone, or the service shuts down. */
    void stream(String id, HttpServletResponse response) {
        Simulation first = simulations.find(id);
        if (!freeStreams.tryAcquire()) {
            throw new SimulationException(
                    Kind.BUSY,
                    "this node is at its limit of " + limit + " event streams; close one, or poll GET /v1/simulations/"
                            + id);
        }
        try {
            response.setContentType(MediaType.TEXT_EVENT_STREAM_VALUE);
            response.setHeader("X-Accel-Buffering", "no"); // nginx would hold the events back
            follow(first, response.getOutputStream());
        } catch (IOException _) {
            // The client has gone.
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
        } finally {
            freeStreams.release();
        }
    }

    /** Open streams would hold up a graceful shutdown. */
    @EventListener(ContextClosedEvent.class)
    void endAll() {
        shutdown.countDown();
    }

    private void follow(Simulation first, OutputStream out) throws IOException, InterruptedException {
        String id = first.job().id();
        Simulation sent = first;
        send(sent, out);
        while (sent.job().status().isActive() && !shutdown.await(POLL.toMillis(), TimeUnit.MILLISECONDS)) {
            try {
                if (simulations.revision(id) != sent.job().revision()) {
                    sent = simulations.find(id);
                    send(sent, out);
                    continue;
                }
            } catch (SimulationException e) {
                if (e.kind() != Kind.DATABASE_UNAVAILABLE) {
                    return;
                }
            }
            write(":\n\n", out); // a comment: only a write shows that the client has gone
        }
    }

    private void send(Simulation simulation, OutputStream out) throws IOException {
        write("data: " + json.writeValueAsString(SimulationResponse.of(simulation)) + "\n\n", out);
    }

    private static void write(String text, OutputStream out) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
        out.flush();
    }
}
