package io.polarpac.engine.decoder;

/**
 * The stack algorithm of Zigangirov and Jelinek on the metric φ − bias; with a pruning rule, VPStack. The best path is
 * kept in hand and goes on the stack only when another overtakes it. Waiting paths hold no LLRs: on a change of path,
 * those that differ are recomputed, which takes at most N steps and mostly a few.
 */
final class StackSearch extends SequentialSearch {
    private final PathPrefixes prefixes;
    private final PathStack stack;
    private final PathStack.Path best = new PathStack.Path();

    StackSearch(SequentialPlan plan, LeafLlrs leaves) {
        super(plan, leaves);
        prefixes = new PathPrefixes(mostPrefixWords(plan));
        stack = new PathStack(mostWaitingPaths(plan), prefixes);
    }

    static long bytes(SequentialPlan plan) {
        return (long) PathStack.BYTES_PER_PATH * mostWaitingPaths(plan)
                + (long) PathPrefixes.BYTES_PER_WORD * mostPrefixWords(plan);
    }

    // A visit adds at most one path and one word, and the path in hand counts toward maxStackSize.
    private static int mostWaitingPaths(SequentialPlan plan) {
        return (int) Math.min(plan.settings.maxStackSize() - 1, plan.settings.maxVisits());
    }

    private static int mostPrefixWords(SequentialPlan plan) {
        long unshared = (mostWaitingPaths(plan) + 1L) * prefixWords(plan.n);
        return Math.clamp(Math.min(unshared, plan.settings.maxVisits()), 0, Integer.MAX_VALUE / 2);
    }

    /** The words before the one in which the last bit of a path of this depth lies. */
    private static int prefixWords(int depth) {
        return (depth - 1) >>> 6;
    }

    @Override
    void findPath(Counters counters) {
        prefixes.clear();
        stack.clear();
        long maxVisits = plan.settings.maxVisits();
        long visits = 0;
        double metric = 0;
        int depth = 0;
        long state = 0;
        int prefix = PathPrefixes.EMPTY;
        int level = levelOfNewAncestors(0);
        while (depth < plan.n) {
            if (visits == maxVisits) {
                giveUp(depth, state);
                break;
            }
            visits++;
            poll.spend(1);
            int leaf = depth++;
            if (leaf % Long.SIZE == 0 && leaf > 0) {
                prefix = prefixes.append(prefix, u[prefixWords(leaf)]);
            }
            leaves.descend(u, leaf, level);
            metric += leaves.likelierMetric - plan.bias[leaf];
            int offset = plan.precoder.offset(state, leaf);
            int bit = plan.information[leaf] ? leaves.likelierBit : offset;
            setBit(leaf, bit);
            if (!plan.information[leaf]) {
                metric -= (bit ^ leaves.likelierBit) * leaves.flipCost;
            } else if (leaves.likelierMetric - leaves.flipCost < plan.lowestMetric[leaf]) {
                counters.prunedPaths++;
            } else {
                long otherState = plan.precoder.next(state, leaf, bit ^ offset ^ 1);
                stack.push(metric - leaves.flipCost, depth, otherState, prefix, u[leaf >>> 6] ^ 1L << leaf);
            }
            state = plan.precoder.next(state, leaf, bit ^ offset);
            level = levelOfNewAncestors(depth);
            if (stack.bestMetric() > metric) {
                stack.exchange(metric, depth, state, prefix, u[leaf >>> 6], best);
                level = moveToBest(leaf, prefix);
                metric = best.metric;
                depth = best.depth;
                state = best.state;
                prefix = best.prefix;
            }
            // An unbounded stack would now take up a path that this one has lost.
            gaveUp |= stack.bestDroppedMetric() > metric;
        }
        counters.visits += visits;
        counters.stackSize += stack.size() + 1;
    }

    /** Makes u the best path. Returns the highest level at which its next leaf's ancestor is out of date. */
    private int moveToBest(int lastLeaf, int lastPrefix) {
        int words = prefixWords(best.depth);
        int firstChange = Math.min(
                prefixes.rewrite(u, lastPrefix, lastLeaf >>> 6, best.prefix, words),
                PathPrefixes.overwrite(u, words, best.lastWord));
        int leaf = best.depth;
        // An ancestor stands if it is the last leaf's too, and no bit before it has changed.
        int differences = (leaf ^ lastLeaf) | (leaf ^ Math.min(firstChange, leaf));
        return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(differences | 1);
    }
}
