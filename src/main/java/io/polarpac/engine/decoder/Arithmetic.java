package io.polarpac.engine.decoder;

/** How a decoder computes. */
public enum Arithmetic {
    /** Integers and corrected min-sum rules: the tuned path. */
    FAST,
    /** Floating point with the exact check node and metric: the reference. */
    EXACT,
    /** {@link #FAST} with plain min-sum rules, as in most hardware and published curves. Not for searches. */
    MIN_SUM
}
