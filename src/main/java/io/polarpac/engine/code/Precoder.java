package io.polarpac.engine.code;

import io.polarpac.engine.Internal;

/**
 * The causal linear map from v to u: u[i] = v[i] ^ offset(state, i). The state starts at 0, and v is 0 off the
 * information set.
 */
@Internal
public sealed interface Precoder permits Convolution, ParityChecks {
    /** What the earlier bits, summed up in {@code state}, add to u at this position: 0 or 1. */
    int offset(long state, int position);

    /** The state after this position took the bit v. */
    long next(long state, int position, int v);

    /** v[i] acts on no u beyond i + reach(); 0 for a plain polar code. */
    int reach();

    /** Turns n packed bits of v into u, in place. */
    void apply(long[] words, int n);

    /** Turns n packed bits of u into v, in place. */
    void invert(long[] words, int n);
}
