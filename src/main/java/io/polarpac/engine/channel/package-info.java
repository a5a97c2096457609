/** Binary-input channels and their noise. */
@NullMarked
package io.polarpac.engine.channel;

import org.jspecify.annotations.NullMarked;
