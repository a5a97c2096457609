package io.polarpac.service.simulation.store;

import io.polarpac.service.simulation.sweep.Chunk;

/**
 * A chunk that a worker is to run.
 *
 * @param status the job's, before the worker took the chunk
 */
public record Assignment(String simulationId, Chunk chunk, SimulationStatus status) {}
