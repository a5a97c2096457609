package io.polarpac.engine.analysis;

/**
 * A symmetric channel with finitely many outputs, in conjugate pairs. Pair j points to the bit that was sent with
 * probability {@code right(j)} and away from it with the smaller probability {@code wrong(j)}.
 */
final class DiscreteChannel {
    private final double[] right;
    private final double[] wrong;
    private int pairs;

    DiscreteChannel(int mostPairs) {
        right = new double[mostPairs];
        wrong = new double[mostPairs];
    }

    static DiscreteChannel binarySymmetric(double crossover) {
        DiscreteChannel channel = new DiscreteChannel(1);
        channel.add(1 - crossover, crossover);
        return channel;
    }

    /** Appends a pair, given its two probabilities in either order. */
    void add(double one, double other) {
        if (one + other > 0) {
            right[pairs] = Math.max(one, other);
            wrong[pairs++] = Math.min(one, other);
        }
    }

    int pairs() {
        return pairs;
    }

    double right(int pair) {
        return right[pair];
    }

    double wrong(int pair) {
        return wrong[pair];
    }

    Moments moments() {
        Mixture mixture = new Mixture();
        double oneMinusZ = 0;
        for (int j = 0; j < pairs; j++) {
            mixture.add(right[j] + wrong[j], Crossover.ofLlr(StrictMath.log1p((right[j] - wrong[j]) / wrong[j])));
            double gap = StrictMath.sqrt(right[j]) - StrictMath.sqrt(wrong[j]);
            oneMinusZ += gap * gap;
        }
        double capacity = Math.min(1, mixture.capacity());
        double equivocation = Math.min(1, mixture.equivocation());
        double varentropy = capacity < equivocation
                ? mixture.meanSquaredMetric() - capacity * capacity
                : mixture.meanSquaredLoss() - equivocation * equivocation;
        return new Moments(
                capacity, equivocation, Math.max(0, varentropy), Moments.cutoffRateOf(Math.min(1, oneMinusZ)));
    }
}
