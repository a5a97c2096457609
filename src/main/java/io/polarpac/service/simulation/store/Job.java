package io.polarpac.service.simulation.store;

import io.polarpac.service.simulation.sweep.StopRule;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A job's row, without its large and unchanging definition.
 *
 * @param versions the releases that took part in it, separated by commas
 * @param revision rises with every change to the job or its counts
 * @param chargedUntil time up to here is already part of some point's elapsed time
 */
public record Job(
        String id,
        @Nullable String name,
        SimulationStatus status,
        @Nullable String error,
        StopRule rule,
        int points,
        int decoders,
        String versions,
        long revision,
        Instant createdAt,
        @Nullable Instant startedAt,
        @Nullable Instant finishedAt,
        Instant chargedUntil) {}
