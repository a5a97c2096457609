/**
 * What polarization makes of a channel: capacity, varentropy and cutoff rate of the bit channels, and bounds.
 *
 * <p>These figures decide constructions, pruning thresholds and search bias, so they use {@link StrictMath} only and
 * are the same to the last bit on every machine.
 */
@NullMarked
package io.polarpac.engine.analysis;

import org.jspecify.annotations.NullMarked;
