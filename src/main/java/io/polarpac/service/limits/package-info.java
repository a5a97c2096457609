/** What one request may ask for, and how many may run at once. */
@NullMarked
package io.polarpac.service.limits;

import org.jspecify.annotations.NullMarked;
