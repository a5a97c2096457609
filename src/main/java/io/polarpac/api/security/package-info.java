/** API keys. */
@NullMarked
package io.polarpac.api.security;

import org.jspecify.annotations.NullMarked;
