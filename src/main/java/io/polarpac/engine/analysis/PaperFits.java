package io.polarpac.engine.analysis;

/**
 * The paper's closed-form fits of J(t) and K(t), t² = 2m, with I = J and V = 1 − K − (1 − J)². They are close where the
 * curves are plotted but overstate a good channel's varentropy many times, so no decoder uses them.
 */
final class PaperFits {
    private PaperFits() {}

    static Moments moments(double logMean) {
        double tSquared = 2 * StrictMath.exp(logMean);
        double logJ = logOfFit(tSquared, 0.3073, 0.8935, 1.1064);
        double logK = logOfFit(tSquared, 0.96483, 0.61746, 10.232);
        double equivocation = Math.abs(StrictMath.expm1(logJ));
        return new Moments(
                StrictMath.exp(logJ),
                equivocation,
                Math.max(0, -StrictMath.expm1(logK) - equivocation * equivocation),
                GaussianLlr.moments(logMean).cutoffRate());
    }

    /** The logarithm of (1 − 2^(−a·t^(2b)))^c. */
    private static double logOfFit(double tSquared, double a, double b, double c) {
        return c * StrictMath.log1p(-StrictMath.pow(2, -a * StrictMath.pow(tSquared, b)));
    }
}
