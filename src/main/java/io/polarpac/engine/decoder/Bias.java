package io.polarpac.engine.decoder;

/** What a search subtracts from each bit's metric, so that paths of different lengths compare fairly. */
public enum Bias {
    /** The bit channel's cutoff rate. */
    CUTOFF_RATE,
    /** The bit channel's capacity. */
    CAPACITY
}
