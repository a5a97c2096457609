package io.polarpac.service.simulation.sweep;

/**
 * The frame counts at which a stop rule is read: every frame up to 100, then steps of 1, 2 or 5 times a power of ten
 * that are at most 2% of the count. The grid is the same for every job, so a point stops at the same frame however its
 * frames were shared out. Stored counts and published results depend on it: it must never change.
 */
public final class Checkpoints {
    private static final int LEAST_STEPS_PER_COUNT = 50;

    private Checkpoints() {}

    /** The first checkpoint above {@code frames}. */
    public static long after(long frames) {
        long step = step(frames);
        return (frames / step + 1) * step;
    }

    public static boolean includes(long frames) {
        return frames > 0 && frames % step(frames) == 0;
    }

    private static long step(long frames) {
        long most = frames / LEAST_STEPS_PER_COUNT;
        long decade = 1;
        while (decade * 10 <= most) {
            decade *= 10;
        }
        return decade * (most >= 5 * decade ? 5 : most >= 2 * decade ? 2 : 1);
    }
}
