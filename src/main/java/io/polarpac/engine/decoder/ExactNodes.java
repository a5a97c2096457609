package io.polarpac.engine.decoder;

import static io.polarpac.engine.decoder.ExactRules.flipCost;
import static io.polarpac.engine.decoder.ExactRules.likelierBit;
import static io.polarpac.engine.decoder.ExactRules.likelierMetric;

import io.polarpac.engine.code.CodeTree;
import io.polarpac.engine.code.NodeKind;
import io.polarpac.engine.code.Precoder;

/**
 * Extends every path through a Rate-0, REP, Type-I, Rate-1 or SPC node, on the node's own metric Σφ (Moradi and
 * Mahdavifar, "A List-Pruning Strategy"). Each entering path gets a base word; its children differ from that by flips.
 * Arrays hold one row a path, as long as the node.
 */
final class ExactNodes {
    /** In REP and Type-I nodes, bit 0 of a choice flips the base word's even positions and bit 1 its odd ones. */
    private static final int FLIP_ALL = 3;

    private final ExactListPlan plan;
    private final Precoder precoder;
    private final ExactPathList paths;
    private final long[] states;
    private final long[] enteringStates;
    private final byte[] baseWords;
    /** By entering path: the positions to split, weakest first. In an SPC node the first one holds the parity. */
    private final int[] weakest;

    private final int weakestStride;
    /** By entering path: 1 if the base word breaks an SPC node's parity check. */
    private final byte[] parityErrors;

    /** By position mod 2 and by flip: what the positions that then oppose their LLRs cost. */
    private final double[][] costs = new double[2][2];

    private final double[] scores;
    private final int[] positions;
    private final byte[] scratch;

    ExactNodes(ExactListPlan plan, ExactPathList paths) {
        this.plan = plan;
        this.paths = paths;
        precoder = plan.code.precoder();
        states = new long[plan.mostPaths];
        enteringStates = new long[plan.mostPaths];
        baseWords = new byte[plan.mostPaths * plan.widestNode];
        weakestStride = plan.mostSteps() + 1;
        weakest = new int[plan.mostPaths * weakestStride];
        parityErrors = new byte[plan.mostPaths];
        scores = new double[plan.widestNode];
        positions = new int[plan.widestNode];
        scratch = new byte[plan.widestNode];
    }

    void startFrame() {
        states[0] = 0;
    }

    /** Writes each survivor's word and the entering path that it came from. */
    void decode(CodeTree node, double[] llrs, byte[] words, int[] origins, Counters counters) {
        paths.startNode();
        System.arraycopy(states, 0, enteringStates, 0, paths.size());
        if (node.kind() == NodeKind.RATE_1 || node.kind() == NodeKind.SPC) {
            decodeHighRate(node, llrs, words, counters);
        } else {
            decodeLowRate(node, llrs, words, counters);
        }
        for (int path = 0; path < paths.size(); path++) {
            origins[path] = paths.origin(path);
            states[path] = stateAfter(node, enteringStates[origins[path]], words, path * node.size());
        }
    }

    /** Rate-0, REP and Type-I: one selection among all 1, 2 or 4 words of each path. */
    private void decodeLowRate(CodeTree node, double[] llrs, byte[] words, Counters counters) {
        int size = node.size();
        for (int path = 0; path < paths.size(); path++) {
            writeFrozenWord(node, enteringStates[path], path * size);
            offerWords(node, llrs, path, counters);
        }
        paths.select(counters);
        for (int path = 0; path < paths.size(); path++) {
            int base = paths.origin(path) * size;
            for (int j = 0; j < size; j++) {
                words[path * size + j] = (byte) (baseWords[base + j] ^ (paths.choiceSum(path) >> (j & 1) & 1));
            }
        }
    }

    /** The node's word for v = 0: zero in a polar code, but an offset that follows from the state in a PAC code. */
    private void writeFrozenWord(CodeTree node, long state, int row) {
        for (int j = 0; j < node.size(); j++) {
            baseWords[row + j] = (byte) precoder.offset(state, node.offset() + j);
            state = precoder.next(state, node.offset() + j, 0);
        }
        transform(baseWords, row, node.size());
    }

    private void offerWords(CodeTree node, double[] llrs, int path, Counters counters) {
        int row = path * node.size();
        double likeliest = 0;
        costs[0][0] = costs[0][1] = costs[1][0] = costs[1][1] = 0;
        for (int j = 0; j < node.size(); j++) {
            double llr = llrs[row + j];
            likeliest += likelierMetric(llr);
            costs[j & 1][baseWords[row + j] ^ likelierBit(llr) ^ 1] += flipCost(llr);
        }
        if (node.kind() == NodeKind.RATE_0) {
            paths.offerBestChild(path, 0, likeliest - cost(0));
            return;
        }
        int stride = node.kind() == NodeKind.REP ? FLIP_ALL : 1;
        int best = 0;
        for (int choice = stride; choice <= FLIP_ALL; choice += stride) {
            best = cost(choice) < cost(best) ? choice : best;
        }
        for (int choice = 0; choice <= FLIP_ALL; choice += stride) {
            double metric = likeliest - cost(choice);
            if (choice == best) {
                paths.offerBestChild(path, choice, metric);
            } else if (metric < plan.lowestMetric(node)) {
                counters.prunedPaths++;
            } else {
                paths.offerOtherChild(path, choice, metric);
            }
        }
    }

    private double cost(int choice) {
        return costs[0][choice & 1] + costs[1][choice >> 1];
    }

    /** Rate-1 and SPC: from the hard decisions, one selection for each of the least reliable positions. */
    private void decodeHighRate(CodeTree node, double[] llrs, byte[] words, Counters counters) {
        int size = node.size();
        int first = node.kind() == NodeKind.SPC ? 1 : 0;
        int splits = Math.min(plan.listSize - 1, size - first);
        for (int path = 0; path < paths.size(); path++) {
            findWeakest(llrs, path, size, first + splits);
            decideHard(node, llrs, path);
        }
        for (int split = 0; split < splits; split++) {
            for (int path = 0; path < paths.size(); path++) {
                offerFlip(node, llrs, path, first + split, counters);
            }
            paths.select(counters);
        }
        for (int path = 0; path < paths.size(); path++) {
            int origin = paths.origin(path);
            System.arraycopy(baseWords, origin * size, words, path * size, size);
            paths.choices(path, scratch);
            for (int split = 0; split < splits; split++) {
                words[path * size + weakest(origin, first + split)] ^= scratch[split];
            }
            if (node.kind() == NodeKind.SPC) {
                words[path * size + weakest(origin, 0)] ^= (byte) parityFlip(path);
            }
        }
    }

    private void decideHard(CodeTree node, double[] llrs, int path) {
        int row = path * node.size();
        // The bits of a word sum to its first u, which an SPC node freezes.
        int parityError = precoder.offset(enteringStates[path], node.offset());
        double metric = 0;
        for (int j = row; j < row + node.size(); j++) {
            baseWords[j] = (byte) likelierBit(llrs[j]);
            parityError ^= baseWords[j];
            metric += likelierMetric(llrs[j]);
        }
        if (node.kind() == NodeKind.SPC) {
            parityErrors[path] = (byte) parityError;
            metric -= parityError * flipCost(llrs[row + weakest(path, 0)]);
        }
        paths.addMetric(path, metric);
    }

    private void offerFlip(CodeTree node, double[] llrs, int path, int rank, Counters counters) {
        int origin = paths.origin(path);
        int row = origin * node.size();
        double llr = llrs[row + weakest(origin, rank)];
        paths.offerBestChild(path, 0, 0);
        if (likelierMetric(llr) - flipCost(llr) < plan.lowestMetric(node)) {
            counters.prunedPaths++;
            return;
        }
        double cost = flipCost(llr);
        if (node.kind() == NodeKind.SPC) {
            cost += (1 - 2 * parityFlip(path)) * flipCost(llrs[row + weakest(origin, 0)]);
        }
        paths.offerOtherChild(path, 1, -cost);
    }

    /** 1 if the path needs its weakest position flipped to keep the parity. */
    private int parityFlip(int path) {
        return parityErrors[paths.origin(path)] ^ paths.choiceSum(path);
    }

    private int weakest(int origin, int rank) {
        return weakest[origin * weakestStride + rank];
    }

    private void findWeakest(double[] llrs, int path, int size, int count) {
        if (count == 0) {
            return;
        }
        for (int j = 0; j < size; j++) {
            scores[j] = -Math.abs(llrs[path * size + j]);
        }
        if (plan.type == DecoderType.SC) {
            foldAsSuccessiveCancellation(size);
        } else {
            Ranking.sort(scores, size, count, positions);
        }
        System.arraycopy(positions, 0, weakest, path * weakestStride, count);
    }

    /**
     * Leaves first the position at which bit-by-bit SC mends a broken parity: the weaker of the weaker pair, and so on.
     * With the exact check node that need not be the weakest position.
     */
    private void foldAsSuccessiveCancellation(int size) {
        for (int j = 0; j < size; j++) {
            positions[j] = j;
        }
        for (int half = size / 2; half > 0; half /= 2) {
            for (int j = 0; j < half; j++) {
                positions[j] = scores[j] >= scores[j + half] ? positions[j] : positions[j + half];
                scores[j] = -Math.abs(ExactRules.checkNode(scores[j], scores[j + half]));
            }
        }
    }

    private long stateAfter(CodeTree node, long state, byte[] words, int row) {
        System.arraycopy(words, row, scratch, 0, node.size());
        transform(scratch, 0, node.size());
        for (int j = 0; j < node.size(); j++) {
            int position = node.offset() + j;
            state = precoder.next(state, position, scratch[j] ^ precoder.offset(state, position));
        }
        return state;
    }

    /** Turns u into x = u·F^⊗n, or x back into u. */
    private static void transform(byte[] bits, int row, int size) {
        for (int half = 1; half < size; half *= 2) {
            for (int j = 0; j < size; j++) {
                if ((j & half) == 0) {
                    bits[row + j] ^= bits[row + j + half];
                }
            }
        }
    }
}
