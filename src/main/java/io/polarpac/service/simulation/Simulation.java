package io.polarpac.service.simulation;

import io.polarpac.service.simulation.store.Job;
import io.polarpac.service.simulation.sweep.Scoreboard;
import io.polarpac.service.simulation.sweep.Sweep;

/** A job at one moment: its state, what it simulates and what it has counted. */
public record Simulation(Job job, Sweep sweep, Scoreboard counts) {
    private static final long BYTES_PER_POSITION = 32;
    private static final long BYTES_PER_CURVE_POINT = 512;

    /** An estimate of the heap that it takes with its answer, whose information set and counts are boxed. */
    long bytesWhenShown() {
        return BYTES_PER_POSITION * sweep.code().motherCode().n()
                + BYTES_PER_CURVE_POINT
                        * sweep.points().size()
                        * sweep.decoders().size();
    }
}
