package io.polarpac.engine.decoder;

import io.polarpac.engine.code.CodeTree;
import io.polarpac.engine.code.NodeKind;
import io.polarpac.engine.code.PolarCode;

/** What sets sc, scl, fscl, pfscl and vpscl apart in exact arithmetic: a node schedule and a pruning rule. */
final class ExactListPlan implements SearchPlan {
    final PolarCode code;
    final DecoderType type;
    final int listSize;
    /** L, or the number of codewords if that is smaller. */
    final int mostPaths;

    final CodeTree schedule;
    /** The size of the largest node that is decoded without descending. */
    final int widestNode;

    private final Pruning pruning;

    ExactListPlan(PolarCode code, DecoderType type, int listSize, Pruning pruning) {
        this.code = code;
        this.type = type;
        this.listSize = listSize;
        this.pruning = pruning;
        mostPaths = Math.min(listSize, 1 << Math.min(code.informationBits(), 30));
        schedule = type == DecoderType.SCL || type == DecoderType.VPSCL ? bitByBit(0, code.n()) : CodeTree.of(code);
        widestNode = widestNode(schedule);
    }

    @Override
    public PathSearch newSearch() {
        return new ExactListSearch(this);
    }

    @Override
    public long bytesPerSearch() {
        long tree = (Double.BYTES + 3L) * code.n() + 2L * Integer.BYTES * Integer.SIZE;
        long node = widestNode + 2L * Integer.BYTES * mostSteps();
        long candidates = 128;
        return mostPaths * (tree + node + candidates) + 24L * code.n();
    }

    /** The most selections that one node makes. */
    int mostSteps() {
        return Math.clamp(listSize - 1, 1, widestNode);
    }

    /** A branch of this node is dropped if its metric is below this, unless it is its path's best. */
    double lowestMetric(CodeTree node) {
        return ExactRules.lowestMetric(pruning, node.offset());
    }

    // A lone information bit is a repetition code of length 1: one selection among two children a path.
    private CodeTree bitByBit(int offset, int size) {
        if (size == 1) {
            return new CodeTree(offset, 1, code.isInformation(offset) ? NodeKind.REP : NodeKind.RATE_0, null, null);
        }
        int half = size / 2;
        return new CodeTree(offset, size, NodeKind.BRANCH, bitByBit(offset, half), bitByBit(offset + half, half));
    }

    private static int widestNode(CodeTree node) {
        CodeTree left = node.left();
        CodeTree right = node.right();
        return left == null || right == null ? node.size() : Math.max(widestNode(left), widestNode(right));
    }
}
