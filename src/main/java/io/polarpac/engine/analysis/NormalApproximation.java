package io.polarpac.engine.analysis;

import io.polarpac.engine.channel.Channel;
import org.apache.commons.numbers.gamma.Erfc;

/**
 * The frame error rate of the best code of a given size, by the normal approximation of Polyanskiy, Poor and Verdú
 * (2010): Q((N·I − k + ½·log2 N) / sqrt(N·V)). The erasure channel has no ½·log2 N term. It is an estimate, not a
 * strict bound, and a poor one for a handful of payload bits.
 */
public final class NormalApproximation {
    private NormalApproximation() {}

    public static double frameErrorRate(Channel channel, int transmittedBits, int payloadBits) {
        BitChannels once = BitChannels.of(channel, AnalysisMethod.defaultFor(channel), 1);
        double margin = transmittedBits * once.capacity(0) - payloadBits;
        if (once.varentropy(0) == 0) {
            return margin >= 0 ? 0 : 1;
        }
        if (!(channel instanceof Channel.Bec)) {
            margin += StrictMath.log(transmittedBits) / (2 * LogMath.LN_2);
        }
        return Erfc.value(margin / Math.sqrt(2 * transmittedBits * once.varentropy(0))) / 2;
    }
}
