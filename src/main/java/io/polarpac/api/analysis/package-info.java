/** POST /v1/analysis. */
@NullMarked
package io.polarpac.api.analysis;

import org.jspecify.annotations.NullMarked;
