package io.polarpac.engine.decoder;

/** The work done on one frame. A counter that does not apply to the decoder stays 0. */
public final class Counters {
    long sorts;
    long sortedPaths;
    long prunedPaths;
    long timeSteps;
    long visits;
    long stackSize;

    Counters() {}

    /** Selections made because more than L candidates remained after pruning. */
    public long sorts() {
        return sorts;
    }

    /** The candidates of all those selections. */
    public long sortedPaths() {
        return sortedPaths;
    }

    /** Candidates dropped by a pruning rule. */
    public long prunedPaths() {
        return prunedPaths;
    }

    /** Visits to nodes below the root of the polarization tree. */
    public long timeSteps() {
        return timeSteps;
    }

    /** Path extensions or forward moves of a search. */
    public long visits() {
        return visits;
    }

    /** Paths on the stack when the search ended. */
    public long stackSize() {
        return stackSize;
    }

    void clear() {
        sorts = 0;
        sortedPaths = 0;
        prunedPaths = 0;
        timeSteps = 0;
        visits = 0;
        stackSize = 0;
    }
}
