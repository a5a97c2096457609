package io.polarpac.engine.analysis;

/** Arithmetic on logarithms and log-odds, which neither overflows nor cancels in the tails. */
final class LogMath {
    static final double LN_2 = StrictMath.log(2);

    private LogMath() {}

    /** ln(e^a + e^b). */
    static double logSum(double a, double b) {
        double larger = Math.max(a, b);
        if (Double.isInfinite(larger)) {
            return larger;
        }
        return larger + StrictMath.log1p(StrictMath.exp(Math.min(a, b) - larger));
    }

    /** The probability p with ln(p / (1 − p)) = logOdds. */
    static double probability(double logOdds) {
        return 1 / (1 + StrictMath.exp(-logOdds));
    }

    /** The log-odds of p·q, from those of p and q. */
    static double logOddsOfProduct(double a, double b) {
        if (Double.isInfinite(a) || Double.isInfinite(b)) {
            return Math.min(a, b);
        }
        return -logSum(logSum(-a, -b), -a - b);
    }
}
