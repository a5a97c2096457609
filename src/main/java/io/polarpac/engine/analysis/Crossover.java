package io.polarpac.engine.analysis;

import static io.polarpac.engine.analysis.LogMath.LN_2;

/**
 * A binary symmetric channel, described by its bit metrics. Every symmetric channel is a mixture of these, one for each
 * magnitude of the LLR.
 *
 * @param error the crossover probability p, at most ½
 * @param magnitude the LLR's magnitude in bits, log2((1 − p) / p)
 * @param capacity 1 − h2(p)
 * @param equivocation h2(p)
 */
record Crossover(double error, double magnitude, double capacity, double equivocation) {
    static Crossover ofLlr(double llr) {
        if (llr == Double.POSITIVE_INFINITY) {
            return new Crossover(0, 0, 1, 0);
        }
        double odds = StrictMath.exp(-llr);
        double error = odds / (1 + odds);
        if (llr < 1) {
            double bias = -StrictMath.expm1(-llr) / (1 + odds);
            double capacity = (llr * bias + StrictMath.log1p(-bias * bias)) / (2 * LN_2);
            return new Crossover(error, llr / LN_2, capacity, 1 - capacity);
        }
        double equivocation = (StrictMath.log1p(odds) + error * llr) / LN_2;
        return new Crossover(error, llr / LN_2, 1 - equivocation, equivocation);
    }

    double varentropy() {
        return error * (1 - error) * magnitude * magnitude;
    }
}
