package io.polarpac.api.simulation;

import io.polarpac.engine.InvalidInputException;
import io.polarpac.service.simulation.Simulation;
import io.polarpac.service.simulation.Submission;
import io.polarpac.service.simulation.sweep.StopSpec;
import io.polarpac.service.simulation.sweep.SweepChannel;
import io.polarpac.service.simulation.sweep.SweepDefinition;
import io.polarpac.service.spec.CodeSpec;
import io.polarpac.service.spec.DecoderSpec;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.media.Schema.RequiredMode;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Schema(description = "A sweep: one code, several decoders that all see the same frames, and a list of channel points")
public record SimulationRequest(
        @Schema(
                description = "A title for lists and plots",
                maxLength = Submission.LONGEST_TEXT,
                example = "SCL and VPSCL")
        @Nullable
        String name,

        @Schema(requiredMode = RequiredMode.REQUIRED) @Nullable
        CodeSpec code,

        @ArraySchema(
                arraySchema = @Schema(description = "One curve each; the default decoder if left out"),
                maxItems = Submission.MOST_DECODERS)
        @Nullable
        List<DecoderSpec> decoders,

        @Schema(requiredMode = RequiredMode.REQUIRED) @Nullable
        SweepChannel channel,

        @Nullable StopSpec stop,

        @Schema(
                description = "Fixes every message and noise sample. If left out, one below 2^53 is drawn",
                example = "1")
        @Nullable
        Long seed) {

    static SimulationRequest echo(Simulation simulation) {
        SweepDefinition definition = simulation.sweep().definition();
        return new SimulationRequest(
                simulation.job().name(),
                CodeSpec.echo(simulation.sweep().code()),
                definition.decoders(),
                definition.channel(),
                StopSpec.echo(simulation.job().rule()),
                definition.seed());
    }

    Submission toSubmission(@Nullable String idempotencyKey) {
        if (code == null) {
            throw new InvalidInputException("code", "code is missing; give one such as {\"preset\": \"pac-128-64\"}");
        }
        if (channel == null) {
            throw new InvalidInputException(
                    "channel", "channel is missing; give one such as {\"type\": \"awgn\", \"ebN0Db\": [1, 2]}");
        }
        return new Submission(
                name, code, decoders, channel, Objects.requireNonNullElse(stop, StopSpec.NONE), seed, idempotencyKey);
    }

    SimulationRequest withoutName() {
        return new SimulationRequest(null, code, decoders, channel, stop, seed);
    }
}
