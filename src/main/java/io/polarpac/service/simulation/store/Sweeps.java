package io.polarpac.service.simulation.store;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.polarpac.service.simulation.sweep.Sweep;
import io.polarpac.service.spec.Codes;

/** The stored definitions in the engine's terms. A definition never changes, so it is read once and kept. */
public final class Sweeps {
    /** Weight is code length, which a definition's size follows; this is some tens of megabytes. */
    private static final int MOST_WEIGHT = 1 << 20;

    private static final int LEAST_WEIGHT = 1024;

    private final LoadingCache<String, Sweep> byId;

    public Sweeps(JobStore jobs, Codes codes) {
        this.byId = Caffeine.newBuilder()
                .maximumWeight(MOST_WEIGHT)
                .weigher((String _, Sweep sweep) ->
                        Math.max(LEAST_WEIGHT, sweep.code().motherCode().n()))
                .build(id -> Sweep.of(jobs.definition(id), codes));
    }

    public Sweep of(String simulationId) {
        return byId.get(simulationId);
    }
}
