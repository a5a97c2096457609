/** Reproducible simulation: numbered frames, counts over a chunk of them, and confidence intervals. */
@NullMarked
package io.polarpac.engine.montecarlo;

import org.jspecify.annotations.NullMarked;
