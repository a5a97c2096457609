package io.polarpac.api.simulation;

import io.polarpac.service.simulation.sweep.StopSpec;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
        description = "The limits that stop names replace the job's; the others stay",
        example = "{\"stop\": {\"frameErrors\": 1000}}")
public record ResumeRequest(@Nullable StopSpec stop) {}
