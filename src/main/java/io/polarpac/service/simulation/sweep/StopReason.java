package io.polarpac.service.simulation.sweep;

import com.fasterxml.jackson.annotation.JsonValue;
import io.polarpac.service.spec.Names;

/** Why one decoder's point ended. */
public enum StopReason {
    FRAME_ERRORS,
    MAX_FRAMES,
    FER_FLOOR,
    MAX_SECONDS,
    /** Not simulated, because a noisier point is already under the FER floor. */
    SKIPPED;

    @JsonValue
    public String id() {
        return Names.of(this);
    }
}
