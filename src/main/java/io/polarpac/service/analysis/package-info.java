/** Analyses codes on request, within limits on effort and on the number of costly analyses at once. */
@NullMarked
package io.polarpac.service.analysis;

import org.jspecify.annotations.NullMarked;
