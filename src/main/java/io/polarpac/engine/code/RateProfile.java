package io.polarpac.engine.code;

import io.polarpac.engine.InvalidInputException;
import io.polarpac.engine.analysis.Reliability;
import io.polarpac.engine.channel.Channel;
import java.util.Arrays;
import java.util.Comparator;

/** A rule that ranks the positions; a code takes the best K. */
public enum RateProfile {
    /** Reed-Muller: the heaviest rows of F^⊗n, and among rows of equal weight the most reliable by {@link #GA}. */
    RM("rm"),
    /** The Gaussian approximation at the design point. */
    GA("ga"),
    /** Arıkan's Bhattacharyya recursion, which is exact for the erasure channel. */
    BEC("bec"),
    /** The fixed sequence of 5G NR, for lengths up to 1024. */
    FIVE_G("5g");

    private final String id;

    RateProfile(String id) {
        this.id = id;
    }

    public static RateProfile named(String id) {
        for (RateProfile profile : values()) {
            if (profile.id.equalsIgnoreCase(id)) {
                return profile;
            }
        }
        throw new InvalidInputException("profile", "profile " + Quote.of(id) + " is unknown; use rm, ga, bec or 5g");
    }

    public String id() {
        return id;
    }

    /** All n positions, best first. */
    int[] order(int n, Channel.Awgn design) {
        return switch (this) {
            case RM ->
                Arrays.stream(GA.order(n, design))
                        .boxed()
                        .sorted(Comparator.comparingInt(position -> -Integer.bitCount(position)))
                        .mapToInt(Integer::intValue)
                        .toArray();
            case GA -> Reliability.byGaussianApproximation(n, design);
            case BEC -> Reliability.byErasure(n, design);
            case FIVE_G -> PolarSequence.mostReliableFirst(n);
        };
    }
}
