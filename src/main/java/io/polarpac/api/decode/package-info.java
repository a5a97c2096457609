/** The routes that list presets, encode, decode and make noisy frames. */
@NullMarked
package io.polarpac.api.decode;

import org.jspecify.annotations.NullMarked;
