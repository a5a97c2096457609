package io.polarpac.engine.decoder;

/** How a decoder computes. */
public enum Arithmetic {
    /** Integers and min-sum rules: the tuned path. */
    FAST,
    /** Floating point with the exact check node and metric: the reference. */
    EXACT
}
