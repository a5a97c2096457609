package io.polarpac.engine.analysis;

import java.util.Arrays;

/**
 * Shrinks a channel's alphabet by merging outputs of neighbouring likelihood ratio, the cheapest merge first (Tal and
 * Vardy, "How to construct polar codes", 2013). The result is degraded, so its capacity is a lower bound.
 *
 * <p>A merge costs the rise of the Bhattacharyya parameter, where Tal and Vardy take the loss of capacity: square roots
 * are several times cheaper than logarithms.
 */
final class DegradingMerge {
    private static final int INDEX_BITS = 16;
    private static final long INDEX_MASK = (1L << INDEX_BITS) - 1;
    private static final long NO_MERGE = Long.MAX_VALUE;

    private final int size;
    private final double[] right;
    private final double[] wrong;
    private final int[] next;
    private final int[] previous;
    /** A tournament: entry size + j is the cost of merging pair j with its successor, and entry 1 is the cheapest. */
    private final long[] costs;

    private DegradingMerge(DiscreteChannel channel) {
        size = channel.pairs();
        long[] order = new long[size];
        Arrays.setAll(order, j -> key(channel.wrong(j) / channel.right(j), j));
        Arrays.sort(order);
        right = new double[size];
        wrong = new double[size];
        next = new int[size];
        previous = new int[size];
        for (int j = 0; j < size; j++) {
            right[j] = channel.right(index(order[j]));
            wrong[j] = channel.wrong(index(order[j]));
            next[j] = j + 1;
            previous[j] = j - 1;
        }
        costs = new long[2 * size];
        for (int node = 2 * size - 1; node > 0; node--) {
            costs[node] = node >= size ? cost(node - size) : Math.min(costs[2 * node], costs[2 * node + 1]);
        }
    }

    /** The channel with at most {@code pairs} output pairs, its probabilities rescaled to sum to 1. */
    static DiscreteChannel shrink(DiscreteChannel channel, int pairs) {
        DegradingMerge merge = new DegradingMerge(channel);
        for (int left = channel.pairs(); left > pairs; left--) {
            merge.mergeCheapest();
        }
        return merge.result(pairs);
    }

    private void mergeCheapest() {
        int kept = index(costs[1]);
        int gone = next[kept];
        right[kept] += right[gone];
        wrong[kept] += wrong[gone];
        next[kept] = next[gone];
        if (next[kept] < size) {
            previous[next[kept]] = kept;
        }
        update(gone, NO_MERGE);
        update(kept, cost(kept));
        if (previous[kept] >= 0) {
            update(previous[kept], cost(previous[kept]));
        }
    }

    private long cost(int j) {
        int k = next[j];
        if (k == size) {
            return NO_MERGE;
        }
        double apart = Math.sqrt(right[j] * wrong[j]) + Math.sqrt(right[k] * wrong[k]);
        return key(Math.abs(Math.sqrt((right[j] + right[k]) * (wrong[j] + wrong[k])) - apart), j);
    }

    private void update(int pair, long cost) {
        costs[size + pair] = cost;
        for (int node = (size + pair) / 2; node > 0; node /= 2) {
            costs[node] = Math.min(costs[2 * node], costs[2 * node + 1]);
        }
    }

    private DiscreteChannel result(int pairs) {
        double total = 0;
        for (int j = 0; j < size; j = next[j]) {
            total += right[j] + wrong[j];
        }
        DiscreteChannel channel = new DiscreteChannel(pairs);
        for (int j = 0; j < size; j = next[j]) {
            channel.add(right[j] / total, wrong[j] / total);
        }
        return channel;
    }

    /** A long that orders like the non-negative value and carries an index in place of its last digits. */
    private static long key(double value, int index) {
        return (Double.doubleToRawLongBits(value) & ~INDEX_MASK) | index;
    }

    private static int index(long key) {
        return (int) (key & INDEX_MASK);
    }
}
