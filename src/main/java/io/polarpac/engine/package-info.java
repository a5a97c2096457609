/** Polar and PAC coding in plain Java, usable as a library. */
@NullMarked
package io.polarpac.engine;

import org.jspecify.annotations.NullMarked;
