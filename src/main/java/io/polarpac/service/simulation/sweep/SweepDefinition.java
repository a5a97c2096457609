package io.polarpac.service.simulation.sweep;

import io.polarpac.service.spec.CodeSpec;
import io.polarpac.service.spec.DecoderSpec;
import java.util.List;

/**
 * All that decides a job's frames and how they are decoded. Code and decoders are resolved, with every default filled
 * in, so that a later release with other defaults goes on with the same job.
 */
public record SweepDefinition(CodeSpec code, List<DecoderSpec> decoders, SweepChannel channel, long seed) {}
