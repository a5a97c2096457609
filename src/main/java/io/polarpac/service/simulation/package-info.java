/** Monte Carlo sweeps as durable jobs: submitting, reading and steering them. */
@NullMarked
package io.polarpac.service.simulation;

import org.jspecify.annotations.NullMarked;
