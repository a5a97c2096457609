package io.polarpac.engine.decoder;

/**
 * The Fano algorithm (Gallager, Information Theory and Reliable Communication, section 6.9) on the metric φ − bias.
 * Metrics are in units of Δ, so the threshold is a whole number. The branches of every node on the path are kept, so
 * moving back, or forward again along the same path, computes no LLR.
 */
final class FanoSearch extends SequentialSearch {
    private static final double NO_BRANCH = Double.NEGATIVE_INFINITY;

    private final double perDelta;
    // By depth, for the nodes of the current path.
    private final double[] metrics;
    private final double[] firstMetrics;
    private final double[] secondMetrics;
    private final long[] states;
    private final byte[] firstBits;
    private final boolean[] tookSecond;

    FanoSearch(SequentialPlan plan, LeafLlrs leaves) {
        super(plan, leaves);
        perDelta = 1 / plan.settings.delta();
        metrics = new double[plan.n];
        firstMetrics = new double[plan.n];
        secondMetrics = new double[plan.n];
        states = new long[plan.n];
        firstBits = new byte[plan.n];
        tookSecond = new boolean[plan.n];
    }

    static long bytes(SequentialPlan plan) {
        return (4L * Long.BYTES + 2) * plan.n;
    }

    @Override
    void findPath(Counters counters) {
        long maxVisits = plan.settings.maxVisits();
        long visits = 0;
        double threshold = 0;
        int depth = 0;
        int deepestKnown = 0;
        open(0, 0, 0);
        while (true) {
            boolean second = false;
            double next = firstMetrics[depth];
            while (next < threshold) {
                if (depth > 0 && metrics[depth - 1] >= threshold) {
                    depth--;
                    second = true;
                    next = tookSecond[depth] ? NO_BRANCH : secondMetrics[depth];
                } else {
                    threshold = lowered(threshold, depth);
                    second = false;
                    next = firstMetrics[depth];
                }
            }
            if (visits == maxVisits) {
                giveUp(depth, states[depth]);
                break;
            }
            visits++;
            poll.spend(1);
            if (metrics[depth] < threshold + 1) {
                threshold = Math.floor(next); // a first visit tightens the threshold
            }
            if (depth >= deepestKnown || second != tookSecond[depth]) {
                tookSecond[depth] = second;
                int bit = firstBits[depth] ^ (second ? 1 : 0);
                setBit(depth, bit);
                deepestKnown = depth + 1;
                if (deepestKnown == plan.n) {
                    break;
                }
                long state = states[depth];
                open(depth + 1, next, plan.precoder.next(state, depth, bit ^ plan.precoder.offset(state, depth)));
            }
            depth++;
        }
        counters.visits += visits;
    }

    /** Lowers the threshold by as many steps as it takes to allow any move. */
    private double lowered(double threshold, int depth) {
        double nearest = depth > 0 ? Math.max(firstMetrics[depth], metrics[depth - 1]) : firstMetrics[0];
        return Math.min(threshold - 1, Math.floor(nearest));
    }

    /** Finds the branches of a node that the path has just reached. */
    private void open(int depth, double metric, long state) {
        leaves.descend(u, depth, levelOfNewAncestors(depth));
        metrics[depth] = metric;
        states[depth] = state;
        double likelier = metric + (leaves.likelierMetric - plan.bias[depth]) * perDelta;
        double flipCost = leaves.flipCost * perDelta;
        if (plan.information[depth]) {
            firstBits[depth] = (byte) leaves.likelierBit;
            firstMetrics[depth] = likelier;
            secondMetrics[depth] = likelier - flipCost;
        } else {
            int bit = plan.precoder.offset(state, depth);
            firstBits[depth] = (byte) bit;
            firstMetrics[depth] = likelier - (bit ^ leaves.likelierBit) * flipCost;
            secondMetrics[depth] = NO_BRANCH;
        }
    }
}
