package io.polarpac.engine.montecarlo;

import org.apache.commons.statistics.distribution.BetaDistribution;

/** A confidence interval for an error rate. */
public record Interval(double low, double high) {
    private static final double TAIL = 0.025;

    /**
     * The two-sided 95% interval of Clopper and Pearson. No errors give a low end of 0, and no frames give 0 to 1.
     * It is taken from the beta quantiles because the library's own interval counts trials in an int.
     */
    public static Interval clopperPearson(long errors, long frames) {
        if (errors < 0 || errors > frames) {
            throw new IllegalArgumentException("errors is " + errors + "; it must be 0 to frames, " + frames);
        }
        double wrong = (double) errors;
        double right = (double) (frames - errors);
        return new Interval(
                wrong == 0 ? 0 : BetaDistribution.of(wrong, right + 1).inverseCumulativeProbability(TAIL),
                right == 0 ? 1 : BetaDistribution.of(wrong + 1, right).inverseSurvivalProbability(TAIL));
    }
}
