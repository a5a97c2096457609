package io.polarpac.engine.decoder;

/**
 * The steps of list decoding in which each path keeps to its own lane of the {@link PathRows}. While a node is being
 * decoded, its result holds the code bits less the node's shift.
 */
interface LaneKernels {
    /** Copies each of a single path's LLRs into all lanes of a row. */
    void spread(short[] cells, int width, short[] llrs, int from, int size, int out);

    /** The check node f of {@code count} cells at {@code parent} and the {@code count} after them. */
    void check(short[] cells, int parent, int count, short knee, int out);

    /** The bit node g of up to 16 rows at {@code a} and {@code b}, with the partial sums in row {@code sums}. */
    void bit(short[] cells, int width, int a, int b, int sums, int rows, int out);

    /** The bit node g where all paths share the parent's LLRs. */
    void bitOfShared(short[] cells, int width, short[] llrs, int parent, int half, int sums, int out);

    /** Joins the code bits of two children that are in the same lanes. */
    void join(short[] cells, int width, int left, int right, int half, int out);

    /** Starts a node: every path is its own origin, no bit is decided, and the shift is taken out of the ring. */
    void open(short[] cells, PathRows rows, int offset, int size, int result);

    /** Adds what a Rate-0 node costs. */
    void weighFrozen(short[] cells, PathRows rows, int size, short knee);

    /**
     * Decides the one bit that positions {@code first}, {@code first + stride}, ... repeat, adds its cost, and offers
     * the other value. The stride is 1 or 2; the offer for the odd positions goes to the second cost and toggle rows.
     */
    void weighRepetition(short[] cells, PathRows rows, int size, int first, int stride, short knee, int result);

    /** Withdraws the offers in the first {@code offers} cost rows whose node would cost {@code limit} or more in all. */
    void pruneChunk(short[] cells, PathRows rows, int offers, short limit);

    /** Whether any of the first {@code paths} lanes has a second codeword, in a Rate-1 or SPC node, within the limit. */
    boolean allowsSplit(short[] cells, PathRows rows, int offset, int size, boolean parity, short limit, int paths);

    /** Takes hard decisions, adds their cost, and leaves magnitudes in place of the node's LLRs. */
    void harden(short[] cells, PathRows rows, int size, short knee, int result);

    /** Offers a flip of the weakest position not yet offered, and with {@code parity} of the parity position too. */
    void offerWeakest(short[] cells, PathRows rows, int size, boolean parity);

    /** Makes the position on offer the parity position, and flips it where the parity is odd. */
    void fixParity(short[] cells, PathRows rows, int size, int result);

    /** Gives each path its best word in a node that has any choice, and adds what that costs. */
    default void decide(short[] cells, PathRows rows, FastNode node, short knee, int result) {
        int size = node.size();
        switch (node.kind()) {
            case REP -> weighRepetition(cells, rows, size, 0, 1, knee, result);
            case TYPE_I -> {
                weighRepetition(cells, rows, size, 0, 2, knee, result);
                weighRepetition(cells, rows, size, 1, 2, knee, result);
            }
            case RATE_1 -> harden(cells, rows, size, knee, result);
            case SPC -> {
                harden(cells, rows, size, knee, result);
                offerWeakest(cells, rows, size, false);
                fixParity(cells, rows, size, result);
            }
            case RATE_0, BRANCH -> {}
        }
    }

    /** Ends a node of a precoded code: renews the ring from its copy at {@code ring}, and adds the shift. */
    void close(short[] cells, PathRows rows, int ring, FastNode node, int result);
}
