package io.polarpac.engine.decoder;

import io.polarpac.engine.code.MessageReader;
import io.polarpac.engine.code.PolarCode;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Decodes one natural-order block: runs the searches in turn, and takes the first word that passes the CRC. */
final class BlockDecoder {
    private final PathSearch[] stages;
    private final MessageReader reader;
    private PathSearch lastStage;
    private int candidates;

    BlockDecoder(PolarCode code, List<SearchPlan> plans) {
        stages = plans.stream().map(SearchPlan::newSearch).toArray(PathSearch[]::new);
        reader = code.newReader();
        lastStage = stages[0];
    }

    FrameStatus decode(float[] llrs, int offset, Counters counters, long[] codeword, long[] payload) {
        for (PathSearch stage : stages) {
            lastStage = stage;
            candidates = stage.search(llrs, offset, counters);
            for (int rank = 0; rank < candidates; rank++) {
                FrameStatus status = candidate(rank, codeword, payload);
                if (status != FrameStatus.CRC_FAILED) {
                    return status;
                }
            }
        }
        return candidate(0, codeword, payload);
    }

    int candidates() {
        return candidates;
    }

    FrameStatus candidate(int rank, long[] codeword, long[] payload) {
        lastStage.codeword(rank, codeword);
        boolean passes = reader.read(codeword, payload);
        if (lastStage.gaveUp()) {
            return FrameStatus.GAVE_UP;
        }
        return passes ? FrameStatus.DECODED : FrameStatus.CRC_FAILED;
    }

    void stopWhen(BooleanSupplier stop) {
        for (PathSearch stage : stages) {
            stage.stopWhen(stop);
        }
    }
}
