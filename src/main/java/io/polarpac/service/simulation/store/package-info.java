/** Jobs, counts and queued chunks in SQLite or PostgreSQL. */
@NullMarked
package io.polarpac.service.simulation.store;

import org.jspecify.annotations.NullMarked;
