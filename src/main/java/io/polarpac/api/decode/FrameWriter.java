package io.polarpac.api.decode;

import static io.polarpac.api.decode.JsonOutput.piece;

import io.polarpac.engine.decoder.FrameStatus;
import io.polarpac.service.decoding.DecodeTask;
import io.polarpac.service.decoding.DecodedBatch;
import io.polarpac.service.decoding.DecodedBatch.Candidate;
import io.polarpac.service.decoding.Include;
import io.polarpac.service.decoding.Stat;
import io.polarpac.service.spec.Names;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Writes a batch's frames in the shape of {@link DecodeResponse.Frame}. */
final class FrameWriter {
    private static final byte[] BITS = piece("{\"bits\":");
    private static final byte[] CODEWORD = piece(",\"codeword\":");
    private static final byte[] METRIC = piece(",\"metric\":");
    private static final byte[] LIST = piece(",\"list\":[");
    private static final byte[] STATS = piece(",\"stats\":{");
    private static final byte[][] STATUSES = Arrays.stream(FrameStatus.values())
            .map(status -> piece(",\"status\":\"" + Names.of(status) + '"'))
            .toArray(byte[][]::new);
    /** Names, status, metric and counters of one frame or list entry, roughly. */
    private static final int OVERHEAD_BYTES = 110;

    private final DecodedBatch batch;
    private final JsonOutput out;
    private final int payloadBits;
    private final int transmittedBits;
    private final boolean wantsCodeword;
    private final boolean wantsMetric;
    private final boolean wantsList;
    private final byte[][] statNames;

    FrameWriter(DecodeTask task, DecodedBatch batch, JsonOutput out) {
        this.batch = batch;
        this.out = out;
        payloadBits = task.code().payloadBits();
        transmittedBits = task.code().transmittedBits();
        wantsCodeword = task.include().contains(Include.CODEWORD);
        wantsMetric = task.include().contains(Include.METRIC);
        wantsList = task.include().contains(Include.LIST);
        List<Stat> stats = batch.stats();
        statNames = new byte[stats.size()][];
        Arrays.setAll(
                statNames, i -> piece((i == 0 ? "\"" : ",\"") + stats.get(i).field() + "\":"));
    }

    static long estimateBytes(DecodeTask task) {
        long codeword = task.include().contains(Include.CODEWORD) ? task.code().transmittedBits() : 0;
        long word = OVERHEAD_BYTES + task.code().payloadBits() + codeword;
        return task.llrs().frames() * word * (1 + task.candidatesPerFrame());
    }

    void writeAll() throws IOException {
        for (int frame = 0; frame < batch.frames(); frame++) {
            out.commaUnlessFirst(frame);
            write(frame);
        }
    }

    private void write(int frame) throws IOException {
        out.raw(BITS).bits(batch.payloads(), batch.payloadOffset(frame), payloadBits);
        out.raw(status(batch.status(frame))).raw(STATS);
        for (int stat = 0; stat < statNames.length; stat++) {
            out.raw(statNames[stat]).number(batch.count(frame, stat));
        }
        out.character('}');
        if (wantsCodeword) {
            out.raw(CODEWORD).bits(batch.codewords(), batch.codewordOffset(frame), transmittedBits);
        }
        if (wantsMetric) {
            out.raw(METRIC).number(batch.metric(frame));
        }
        if (wantsList) {
            writeList(batch.list(frame));
        }
        out.character('}');
    }

    private void writeList(List<Candidate> list) throws IOException {
        out.raw(LIST);
        for (int i = 0; i < list.size(); i++) {
            Candidate path = list.get(i);
            out.commaUnlessFirst(i).raw(BITS).bits(path.frame().payload(), 0, payloadBits);
            out.raw(status(path.frame().status())).raw(METRIC).number(path.metric());
            if (wantsCodeword) {
                out.raw(CODEWORD).bits(path.frame().codeword(), 0, transmittedBits);
            }
            out.character('}');
        }
        out.character(']');
    }

    @SuppressWarnings("EnumOrdinal") // The table is built from values().
    private static byte[] status(FrameStatus status) {
        return STATUSES[status.ordinal()];
    }
}
