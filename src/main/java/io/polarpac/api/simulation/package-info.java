/** The routes under /v1/simulations. */
@NullMarked
package io.polarpac.api.simulation;

import org.jspecify.annotations.NullMarked;
