/** Turns every failure into an RFC 9457 problem document. */
@NullMarked
package io.polarpac.api.error;

import org.jspecify.annotations.NullMarked;
