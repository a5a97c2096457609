package io.polarpac.engine.decoder;

import io.polarpac.engine.code.CodeTree;
import io.polarpac.engine.code.NodeKind;
import io.polarpac.engine.code.PolarCode;
import org.jspecify.annotations.Nullable;

/**
 * A node of a fast decoder's schedule. One without children is always decoded whole. One with children is descended,
 * unless it is a Rate-1 or SPC node in which the pruning rule turns out to allow no split.
 *
 * @param splitLimit a branch that opposes an LLR by this much is pruned; for a node with children, the greatest below
 * @param responses see {@link PendingOffsets#responses}
 */
@SuppressWarnings("ArrayRecordComponent")
record FastNode(
        int offset,
        int size,
        NodeKind kind,
        float splitLimit,
        short[] responses,
        @Nullable FastNode left,
        @Nullable FastNode right) {

    static FastNode schedule(PolarCode code, DecoderType type, Pruning pruning, int largestSummedNode) {
        return new Builder(code, type, pruning, largestSummedNode, new PendingOffsets(code)).node(0, code.n());
    }

    /** The nodes below this one. */
    int descendants() {
        return left == null || right == null ? 0 : 2 + left.descendants() + right.descendants();
    }

    /** The 16-bit words that hold the node's code bits. */
    int words() {
        return words(size);
    }

    static int words(int size) {
        return (size + Short.SIZE - 1) >>> 4;
    }

    private record Builder(
            PolarCode code, DecoderType type, Pruning pruning, int largestSummedNode, PendingOffsets pending) {

        FastNode node(int offset, int size) {
            NodeKind kind = kindOf(offset, size);
            short[] responses = pending.responses(offset, size, kind);
            if (isDecodedWhole(kind)) {
                return new FastNode(offset, size, kind, splitLimit(kind, offset + size - 1), responses, null, null);
            }
            FastNode left = node(offset, size / 2);
            FastNode right = node(offset + size / 2, size / 2);
            float limit = Math.max(left.splitLimit, right.splitLimit);
            return new FastNode(offset, size, kind, limit, responses, left, right);
        }

        private NodeKind kindOf(int offset, int size) {
            if (size == 1) {
                return code.isInformation(offset) ? NodeKind.REP : NodeKind.RATE_0;
            }
            NodeKind kind = type == DecoderType.SCL ? NodeKind.BRANCH : CodeTree.kindOf(code, offset, size);
            boolean descend = switch (kind) {
                case RATE_0 -> size > largestSummedNode && offset > 0 && type != DecoderType.SC;
                case REP -> size > largestSummedNode;
                case TYPE_I -> size > largestSummedNode || type == DecoderType.VPSCL;
                case RATE_1, SPC, BRANCH -> false;
            };
            return descend ? NodeKind.BRANCH : kind;
        }

        // VPSCL splits bit by bit, which is the same as node by node only where a node has at most one free bit.
        private boolean isDecodedWhole(NodeKind kind) {
            return switch (kind) {
                case RATE_0, REP -> true;
                case RATE_1, SPC, TYPE_I -> type != DecoderType.VPSCL;
                case BRANCH -> false;
            };
        }

        private float splitLimit(NodeKind kind, int lastPosition) {
            if (kind == NodeKind.RATE_0) {
                return 0;
            }
            return switch (pruning) {
                case Pruning.None _ -> Float.POSITIVE_INFINITY;
                case Pruning.Varentropy(double[] m) -> (float) Pruning.llrLimit(m[lastPosition]);
                case Pruning.Fixed(double threshold) ->
                    kind == NodeKind.RATE_1 || kind == NodeKind.SPC
                            ? (float) Pruning.llrLimit(-threshold)
                            : Float.POSITIVE_INFINITY;
            };
        }
    }
}
