package io.polarpac.service.analysis;

import io.polarpac.engine.analysis.BitChannels;
import io.polarpac.engine.montecarlo.MetricSampler;
import org.jspecify.annotations.Nullable;

/**
 * The correct path's metric as predicted and, on request, as measured.
 *
 * @param sample the frames and seed behind {@code sampled}, defaults filled in
 */
public record Analysis(
        BitChannels predicted,
        @Nullable SampleSpec sample,
        @Nullable MetricSampler sampled) {}
