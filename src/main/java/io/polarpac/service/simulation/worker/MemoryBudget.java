package io.polarpac.service.simulation.worker;

import io.polarpac.engine.InvalidInputException;
import io.polarpac.engine.decoder.DecoderFactory;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Bounds the memory of the decoders in a node's running chunks: large ones run on fewer threads at a time. */
public final class MemoryBudget {
    private static final int MIB = 1 << 20;

    private final int totalMib;
    private final Semaphore freeMib;

    public MemoryBudget(long bytes) {
        this.totalMib = Math.clamp(bytes / MIB, 1, Integer.MAX_VALUE);
        this.freeMib = new Semaphore(totalMib, true);
    }

    /** Refuses decoders that would not fit even with nothing else running. */
    public void requireFit(List<DecoderFactory> decoders) {
        if (mebibytes(decoders) > totalMib) {
            throw new InvalidInputException(
                    "decoders",
                    "decoders need " + mebibytes(decoders) + " MiB together and sweeps may use " + totalMib
                            + " MiB; use fewer decoders, smaller lists or stacks, or raise polarpac.simulation.memory");
        }
    }

    /** @throws CancellationException if {@code stop} turns true while it waits for room */
    <T> T within(List<DecoderFactory> decoders, BooleanSupplier stop, Supplier<T> work) {
        requireFit(decoders);
        int needed = (int) mebibytes(decoders);
        try {
            while (!freeMib.tryAcquire(needed, 1, TimeUnit.SECONDS)) {
                if (stop.getAsBoolean()) {
                    throw new CancellationException("stopped while waiting for memory");
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted while waiting for memory");
        }
        try {
            return work.get();
        } finally {
            freeMib.release(needed);
        }
    }

    private static long mebibytes(List<DecoderFactory> decoders) {
        return Math.ceilDiv(
                decoders.stream().mapToLong(DecoderFactory::bytesPerDecoder).sum(), MIB);
    }
}
