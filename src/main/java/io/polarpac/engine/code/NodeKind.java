package io.polarpac.engine.code;

/** The pattern of information bits under a tree node. Where two fit, the earlier one here counts. */
public enum NodeKind {
    /** No information bit. */
    RATE_0,
    /** Information bits only. */
    RATE_1,
    /** Repetition: only the last bit carries information. */
    REP,
    /** Single parity check: only the first bit is frozen. */
    SPC,
    /** Only the last two bits carry information (Hanif and Ardakani 2017). */
    TYPE_I,
    /** Any other pattern: a fast decoder descends into both halves. */
    BRANCH
}
