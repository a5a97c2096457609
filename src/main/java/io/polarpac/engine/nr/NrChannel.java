package io.polarpac.engine.nr;

import io.polarpac.engine.InvalidInputException;
import java.util.Locale;

/** The three uses of polar codes in NR. Each has its own CRC and interleavers. */
public enum NrChannel {
    /** Uplink control information, clause 6.3. */
    UCI,
    /** Downlink control information, clause 7.3. */
    DCI,
    /** The broadcast channel, clause 7.1. */
    PBCH;

    public static NrChannel named(String id) {
        for (NrChannel channel : values()) {
            if (channel.id().equalsIgnoreCase(id)) {
                return channel;
            }
        }
        throw new InvalidInputException(
                "nr.channel",
                "nr.channel \"%.48s\" is unknown; use uci (uplink), dci (downlink) or pbch".formatted(id));
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
