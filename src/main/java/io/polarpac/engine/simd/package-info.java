/** The choice between vector and scalar kernels. */
@NullMarked
package io.polarpac.engine.simd;

import org.jspecify.annotations.NullMarked;
