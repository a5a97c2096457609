package io.polarpac.service.simulation.sweep;

import io.polarpac.engine.montecarlo.Tally;
import io.polarpac.service.simulation.sweep.Scoreboard.Front;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * Turns chunk results, which come in any order, size and number, into counts that depend on none of the three.
 *
 * <p>A segment is added to a decoder's tally only if it starts exactly where that tally ends and the decoder has not
 * stopped. So frames count once and in order, and the stop rule sees the same tally at each checkpoint in every run.
 */
public final class Ledger {
    /** While an early chunk is held up, this many windows of later results may wait for it. */
    private static final int WAITING_WINDOWS = 8;

    private final Scoreboard board;
    private final List<OpenChunk> chunks;

    /** Changes {@code board} in place. */
    public Ledger(Scoreboard board, List<OpenChunk> chunks) {
        this.board = board;
        this.chunks = new ArrayList<>(chunks);
        this.chunks.sort(Comparator.comparingLong(open -> open.chunk().firstFrame()));
    }

    /** In frame order. None are left, after {@link #plan}, only when the sweep is done. */
    public List<OpenChunk> chunks() {
        return List.copyOf(chunks);
    }

    /**
     * Takes in a result, and counts it and the waiting ones as far as frame order allows.
     *
     * @param elapsedNanos the part of its wall time that no other chunk has been charged for
     * @return false, with nothing changed, if the chunk is finished already or no longer wanted
     */
    public boolean finish(String chunkId, ChunkResult result, long elapsedNanos) {
        for (int i = 0; i < chunks.size(); i++) {
            Chunk chunk = chunks.get(i).chunk();
            if (chunk.id().equals(chunkId) && !chunks.get(i).isFinished()) {
                if (result.segments().isEmpty()) {
                    chunks.remove(i);
                } else {
                    chunks.set(i, new OpenChunk(chunk, result));
                }
                countInOrder(chunk.point());
                // Last, so that the frames that used up a time limit still count.
                board.addElapsed(chunk.point(), elapsedNanos);
                return true;
            }
        }
        return false;
    }

    /** Drops the chunks that no decoder needs any more, and adds new ones up to the window. */
    public void plan(Pace pace) {
        Optional<Front> front = board.front();
        chunks.removeIf(open -> front.isEmpty() || !isNeeded(open, front.get()));
        front.ifPresent(found -> fillGaps(found, pace));
    }

    private void countInOrder(int point) {
        Optional<Front> front = board.front().filter(found -> found.point() == point);
        List<Integer> going = new ArrayList<>(front.map(Front::decoders).orElse(List.of()));
        while (!chunks.isEmpty() && !going.isEmpty()) {
            Chunk chunk = chunks.getFirst().chunk();
            ChunkResult result = chunks.getFirst().result();
            if (chunk.firstFrame() > leastFrames(point, going)) {
                return;
            }
            if (result != null) {
                count(chunk, result, going);
            } else if (isNeeded(chunks.getFirst(), new Front(point, going))) {
                return;
            }
            chunks.removeFirst();
        }
    }

    /** Removes from {@code going} the decoders that stop within the chunk. */
    private void count(Chunk chunk, ChunkResult result, List<Integer> going) {
        long frame = chunk.firstFrame();
        for (List<Tally> segment : result.segments()) {
            for (int place = 0; place < segment.size(); place++) {
                Integer decoder = chunk.decoders().get(place);
                if (going.contains(decoder)
                        && board.tally(chunk.point(), decoder).frames() == frame) {
                    board.add(chunk.point(), decoder, segment.get(place));
                    if (board.ownReason(chunk.point(), decoder).isPresent()) {
                        going.remove(/* element */ decoder);
                    }
                }
            }
            frame += segment.getFirst().frames();
        }
    }

    private static boolean isNeeded(OpenChunk open, Front front) {
        return open.chunk().point() == front.point()
                && open.chunk().decoders().stream().anyMatch(front.decoders()::contains);
    }

    private void fillGaps(Front front, Pace pace) {
        long counted = leastFrames(front.point(), front.decoders());
        long unfinished = chunks.stream().filter(open -> !open.isFinished()).count();
        double needed = expectedFrames(front) - counted;
        long frame = counted;
        for (int i = 0; frame < board.rule().maxFrames(); i++) {
            long gapEnd = i < chunks.size()
                    ? chunks.get(i).chunk().firstFrame()
                    : board.rule().maxFrames();
            if (frame < gapEnd) {
                boolean full = unfinished >= pace.window() || i >= WAITING_WINDOWS * pace.window();
                // Everything waits for the next uncounted frame, so that one is planned whatever the window says.
                if (full && frame > counted) {
                    return;
                }
                long end = Math.min(gapEnd, frame + pace.chunkFrames(frame, needed));
                chunks.add(i, new OpenChunk(newChunk(front, frame, end), null));
                unfinished++;
            }
            frame = chunks.get(i).endFrame();
        }
    }

    /** After a resume decoders stand at different frames: each joins in, at a chunk's start, when the others catch up. */
    private Chunk newChunk(Front front, long firstFrame, long endFrame) {
        List<Integer> decoders = new ArrayList<>();
        long end = endFrame;
        for (int decoder : front.decoders()) {
            long frames = board.tally(front.point(), decoder).frames();
            if (frames <= firstFrame) {
                decoders.add(decoder);
            } else {
                end = Math.min(end, frames);
            }
        }
        long nanosLeft = board.rule().nanosLeft(board.elapsedNanos(front.point()));
        return new Chunk(UUID.randomUUID().toString(), front.point(), firstFrame, end, decoders, nanosLeft);
    }

    private long leastFrames(int point, List<Integer> decoders) {
        return decoders.stream()
                .mapToLong(decoder -> board.tally(point, decoder).frames())
                .min()
                .orElseThrow();
    }

    /** When the first decoder is likely to stop: chunks beyond that would run it in vain. */
    private double expectedFrames(Front front) {
        return front.decoders().stream()
                .map(decoder -> board.tally(front.point(), decoder))
                .mapToDouble(tally -> board.rule().expectedFrames((tally.frameErrors() + 1.0) / (tally.frames() + 1.0)))
                .min()
                .orElseThrow();
    }
}
