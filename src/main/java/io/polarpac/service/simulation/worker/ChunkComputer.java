package io.polarpac.service.simulation.worker;

import io.polarpac.engine.channel.Channel;
import io.polarpac.engine.decoder.DecoderFactory;
import io.polarpac.engine.montecarlo.ChunkRunner;
import io.polarpac.engine.montecarlo.Tally;
import io.polarpac.service.decoding.DecodeActivity;
import io.polarpac.service.simulation.sweep.Checkpoints;
import io.polarpac.service.simulation.sweep.Chunk;
import io.polarpac.service.simulation.sweep.ChunkResult;
import io.polarpac.service.simulation.sweep.Sweep;
import io.polarpac.service.spec.Codes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Runs a chunk's frames through the engine. If it is stopped or takes too long, it gives what it has so far. */
public final class ChunkComputer {
    /** A chunk runs in at least this many steps, so that little is lost when it is cut short. */
    private static final int LEAST_STEPS = 8;

    private final Codes codes;
    private final MemoryBudget memory;
    private final DecodeActivity decoding;
    private final long patienceNanos;

    public ChunkComputer(Codes codes, MemoryBudget memory, DecodeActivity decoding, Duration chunkTime) {
        this.codes = codes;
        this.memory = memory;
        this.decoding = decoding;
        this.patienceNanos = 2 * chunkTime.toNanos();
    }

    ChunkResult compute(Sweep sweep, Chunk chunk, BooleanSupplier stop) {
        Channel channel = sweep.runOrder().get(chunk.point()).channel();
        List<DecoderFactory> decoders = chunk.decoders().stream()
                .map(decoder -> codes.factory(sweep.code(), sweep.decoders().get(decoder), channel))
                .toList();
        try {
            return memory.within(
                    decoders,
                    stop,
                    () -> run(
                            new ChunkRunner(
                                    sweep.code(), channel, sweep.definition().seed(), decoders),
                            chunk,
                            stop));
        } catch (CancellationException _) {
            return new ChunkResult(List.of(), 0);
        }
    }

    private ChunkResult run(ChunkRunner runner, Chunk chunk, BooleanSupplier stop) {
        long start = System.nanoTime();
        BooleanSupplier stopOrTimeUp = chunk.nanosLeft() == Long.MAX_VALUE
                ? stop
                : () -> stop.getAsBoolean() || System.nanoTime() - start >= chunk.nanosLeft();
        BooleanSupplier polite = new GiveWay(decoding::busy, stopOrTimeUp);
        long longestStep = Math.ceilDiv(chunk.frames(), LEAST_STEPS);
        List<List<Tally>> segments = new ArrayList<>();
        long frame = chunk.firstFrame();
        try {
            do {
                long end = Math.min(Math.min(Checkpoints.after(frame), frame + longestStep), chunk.endFrame());
                List<Tally> step = runner.run(frame, end - frame, polite);
                // Only a checkpoint needs a segment of its own, and fewer segments are less to store.
                segments.add(
                        segments.isEmpty() || Checkpoints.includes(frame) ? step : sum(segments.removeLast(), step));
                frame = end;
            } while (frame < chunk.endFrame() && System.nanoTime() - start < patienceNanos);
        } catch (CancellationException _) {
            // The ledger plans the frames that are missing again, if they are still needed.
        }
        return new ChunkResult(segments, System.nanoTime() - start);
    }

    private static List<Tally> sum(List<Tally> first, List<Tally> second) {
        return IntStream.range(0, first.size())
                .mapToObj(place -> first.get(place).plus(second.get(place)))
                .toList();
    }
}
