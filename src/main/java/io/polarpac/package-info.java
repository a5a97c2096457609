/** Starts the service. */
@NullMarked
package io.polarpac;

import org.jspecify.annotations.NullMarked;
