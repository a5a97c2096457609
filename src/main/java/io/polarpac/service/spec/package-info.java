/** Codes, decoders and channels as requests describe them, and the cache of what they resolve to. */
@NullMarked
package io.polarpac.service.spec;

import org.jspecify.annotations.NullMarked;
