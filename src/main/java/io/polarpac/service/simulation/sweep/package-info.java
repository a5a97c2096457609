/** What a sweep is, when its points stop and how chunks add up to its counts. No threads and no database. */
@NullMarked
package io.polarpac.service.simulation.sweep;

import org.jspecify.annotations.NullMarked;
