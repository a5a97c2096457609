package io.polarpac.service.simulation;

import io.polarpac.service.simulation.store.Job;
import io.polarpac.service.simulation.sweep.Scoreboard;
import io.polarpac.service.simulation.sweep.Sweep;

/** A job at one moment: its state, what it simulates and what it has counted. */
public record Simulation(Job job, Sweep sweep, Scoreboard counts) {}
