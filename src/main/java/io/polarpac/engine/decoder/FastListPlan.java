package io.polarpac.engine.decoder;

import static io.polarpac.engine.decoder.Kernels.SELECTION;

import io.polarpac.engine.code.NodeKind;
import io.polarpac.engine.code.PolarCode;

/** The schedule and memory layout of SCL, FSCL, PFSCL or VPSCL in fast arithmetic. */
record FastListPlan(FastNode root, PathRows rows, int listSize, Pruning pruning, LlrScale scale) implements SearchPlan {
    /** Rows of a multiple of this many cells would put a path's column into a few sets of the cache. */
    private static final int CACHE_ALIASING_WIDTH = 512;

    private static final int CACHE_LINE_CELLS = 32;

    static FastListPlan of(PolarCode code, DecoderType type, int listSize, Pruning pruning, LlrScale scale) {
        FastNode root = FastNode.schedule(code, type, pruning, scale.largestSummedNode());
        int lanes = SELECTION.lanes();
        int width = Math.ceilDiv(listSize, lanes) * lanes;
        if (width % CACHE_ALIASING_WIDTH == 0) {
            width += CACHE_LINE_CELLS;
        }
        // All paths share the root's LLRs, so it needs rows only where it may be decoded whole.
        int largestNode = root.kind() == NodeKind.BRANCH ? code.n() / 2 : code.n();
        PathRows rows = new PathRows(code.n(), largestNode, PendingOffsets.ringWords(code), width);
        return new FastListPlan(root, rows, listSize, pruning, scale);
    }

    @Override
    public PathSearch newSearch() {
        return new FastListSearch(this);
    }

    @Override
    public long bytesPerSearch() {
        long packedCells = 2 * listSize <= rows.width ? 2L * listSize * root.size() : 0;
        return Short.BYTES * (rows.cells() + packedCells + 2L * root.size()) + 8L * rows.width + 2048;
    }
}
