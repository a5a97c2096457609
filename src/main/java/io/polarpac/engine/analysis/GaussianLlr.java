package io.polarpac.engine.analysis;

import static io.polarpac.engine.analysis.LogMath.logSum;
import static io.polarpac.engine.analysis.LogMath.probability;

import java.util.Arrays;

/**
 * The integrals of a channel whose LLR is normal with mean m and variance 2m: the paper's J(t) and K(t) with t² = 2m.
 *
 * <p>All take ln m. Each tail decays as e^(−m/4) times a power of m, so the tables hold logarithms with that factor
 * taken out. Those are nearly straight lines, and keep their relative accuracy until a double underflows.
 */
final class GaussianLlr {
    /** ln(I / (1 − I)) − m/4. */
    private static final SmoothTable CAPACITY;
    /** ln V + m/4. */
    private static final SmoothTable VARENTROPY;
    /** ln m − z as a function of z = ln(−ln(1 − I)). */
    private static final SmoothTable INVERSE_CAPACITY;

    static {
        Integrals[] integrals = new Integrals[SmoothTable.POINTS];
        Arrays.setAll(integrals, point -> integrate(StrictMath.exp(SmoothTable.abscissa(point))));
        CAPACITY = new SmoothTable(point -> integrals[point].capacity());
        VARENTROPY = new SmoothTable(point -> integrals[point].varentropy());
        INVERSE_CAPACITY = new SmoothTable(point -> solveCapacity(SmoothTable.abscissa(point)));
    }

    private record Integrals(double capacity, double varentropy) {}

    private GaussianLlr() {}

    static Moments moments(double logMean) {
        if (Double.isInfinite(logMean)) {
            return logMean > 0 ? Moments.PERFECT : Moments.USELESS;
        }
        double quarterMean = StrictMath.exp(logMean) / 4;
        double logOdds = capacityLogOdds(logMean);
        return new Moments(
                probability(logOdds),
                probability(-logOdds),
                StrictMath.exp(VARENTROPY.at(logMean) - quarterMean),
                Moments.cutoffRateOf(-StrictMath.expm1(-quarterMean)));
    }

    /** ln(I / (1 − I)). */
    static double capacityLogOdds(double logMean) {
        return CAPACITY.at(logMean) + StrictMath.exp(logMean) / 4;
    }

    /** The inverse of {@link #capacityLogOdds}. */
    static double logMeanOfCapacity(double logOdds) {
        double z = straighten(logOdds);
        return z + INVERSE_CAPACITY.at(z);
    }

    /** ln(−ln(1 − I)), which follows ln m with a slope near 1 everywhere. */
    private static double straighten(double capacityLogOdds) {
        return capacityLogOdds < -40 ? capacityLogOdds : StrictMath.log(logSum(0, capacityLogOdds));
    }

    private static double solveCapacity(double z) {
        double logMean = z;
        for (int step = 0; step < 20; step++) {
            logMean += z - straighten(capacityLogOdds(logMean));
        }
        return logMean - z;
    }

    /**
     * The trapezoid rule over |L|, whose density is e^(−m/4)·2·cosh(L/2) times that of N(0, 2m). The integrands are
     * analytic within π of the real axis, so a step of ½ is exact to the last digit.
     */
    private static Integrals integrate(double mean) {
        double deviation = StrictMath.sqrt(2 * mean);
        double step = Math.min(0.5, deviation / 2);
        int steps = (int) (Math.min(80, mean + 9 * deviation) / step);
        double norm = step / (deviation * StrictMath.sqrt(2 * Math.PI));
        Mixture mixture = new Mixture();
        for (int j = 0; j <= steps; j++) {
            double llr = j * step;
            Crossover part = Crossover.ofLlr(llr);
            double twiceCosh = 1 / StrictMath.sqrt(part.error() * (1 - part.error()));
            double weight = norm * StrictMath.exp(-llr * llr / (4 * mean)) * twiceCosh;
            if (j == 0) {
                weight /= 2;
            }
            mixture.add(weight, part);
        }
        // The sums lack the factor e^(−m/4). On a good channel only the small ones have converged by |L| = 80.
        double scale = StrictMath.exp(-mean / 4);
        if (mean > 1) {
            return new Integrals(
                    StrictMath.log(1 / mixture.equivocation() - scale),
                    StrictMath.log(
                            mixture.meanSquaredLoss() - scale * mixture.equivocation() * mixture.equivocation()));
        }
        return new Integrals(
                StrictMath.log(scale * mixture.capacity() / mixture.equivocation()),
                StrictMath.log(mixture.meanSquaredMetric() - scale * mixture.capacity() * mixture.capacity()));
    }
}
