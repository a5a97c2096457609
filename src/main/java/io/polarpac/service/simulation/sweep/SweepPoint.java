package io.polarpac.service.simulation.sweep;

import io.polarpac.engine.channel.Channel;
import org.jspecify.annotations.Nullable;

/** One channel point and its coordinates: both signal-to-noise ratios for AWGN, the probability otherwise. */
public record SweepPoint(
        Channel channel,
        @Nullable Double ebN0Db,
        @Nullable Double esN0Db,
        @Nullable Double probability) {

    /** Grows as the channel gets worse. */
    double noisiness() {
        return switch (channel) {
            case Channel.Awgn awgn -> -awgn.esN0Db();
            case Channel.Bec bec -> bec.probability();
            case Channel.Bsc bsc -> bsc.probability();
        };
    }
}
