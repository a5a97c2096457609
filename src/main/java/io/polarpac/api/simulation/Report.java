package io.polarpac.api.simulation;

import io.polarpac.engine.code.BlockCode;
import io.polarpac.service.simulation.sweep.SweepChannel;
import java.util.List;
import java.util.Objects;

/**
 * What an export is made from.
 *
 * @param curves those of the simulation that were asked for
 * @param requestJson one line that, posted again, gives the same counts. It holds no text of the client's
 */
record Report(
        SimulationResponse simulation, List<Curve> curves, BlockCode code, SweepChannel channel, String requestJson) {

    String axisTitle() {
        return switch (channel.axis()) {
            case "ebN0Db" -> "Eb/N0 (dB)";
            case "esN0Db" -> "Es/N0 (dB)";
            default -> "bec".equals(channel.type()) ? "Erasure probability" : "Crossover probability";
        };
    }

    String title() {
        return Objects.requireNonNullElse(simulation.name(), Labels.of(code));
    }
}
