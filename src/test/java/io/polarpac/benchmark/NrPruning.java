package io.polarpac.benchmark;

import io.polarpac.engine.channel.Channel;
import io.polarpac.engine.decoder.DecoderFactory;
import io.polarpac.engine.decoder.DecoderSettings;
import io.polarpac.engine.decoder.DecoderType;
import io.polarpac.engine.montecarlo.ChunkRunner;
import io.polarpac.engine.montecarlo.Tally;
import io.polarpac.engine.nr.NrChannel;
import io.polarpac.engine.nr.NrCode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Prints the table of docs/nr.md: scl and vpscl on the same frames of 5G codes. The argument is the frames per row. */
public final class NrPruning {
    private static final int LIST_SIZE = 8;
    private static final long SEED = 1;

    private record Row(NrChannel channel, int a, int e, String rateMatching, double ebN0Db) {}

    private static final List<Row> ROWS = List.of(
            new Row(NrChannel.UCI, 16, 54, "punctured, parity checks", 4),
            new Row(NrChannel.UCI, 64, 216, "punctured", 2.25),
            new Row(NrChannel.UCI, 200, 400, "shortened", 2.25),
            new Row(NrChannel.UCI, 512, 1728, "punctured, two blocks", 1.25),
            new Row(NrChannel.DCI, 40, 108, "shortened", 4.5),
            new Row(NrChannel.DCI, 40, 432, "punctured", 2.75),
            new Row(NrChannel.DCI, 140, 1728, "repeated", 2),
            new Row(NrChannel.PBCH, 32, 864, "repeated", 3));

    private NrPruning() {}

    public static void main(String[] args) {
        long frames = args.length > 0 ? Long.parseLong(args[0]) : 50_000;
        System.out.println("| Channel | A | E | Rate matching | Eb/N0 | Frame errors, `scl` | `vpscl` | Sorts, `scl` |"
                + " `vpscl` | Saved |\n|---|---|---|---|---|---|---|---|---|---|");
        ROWS.forEach(row -> System.out.println(measure(row, frames)));
    }

    private static String measure(Row row, long frames) {
        NrCode code = NrCode.of(row.channel(), row.a(), row.e(), 0);
        List<DecoderFactory> decoders = Stream.of(DecoderType.SCL, DecoderType.VPSCL)
                .map(type -> DecoderFactory.of(code, DecoderSettings.of(type).withListSize(LIST_SIZE)))
                .toList();
        Channel channel = Channel.Awgn.ofEbN0Db(row.ebN0Db(), code.rate());
        List<Tally> tallies = new ChunkRunner(code, channel, SEED, decoders).run(0, frames, () -> false);
        Tally plain = tallies.getFirst();
        Tally pruned = tallies.getLast();
        return String.format(
                Locale.ROOT,
                "| %s | %d | %d | %s | %.2f | %d | %d | %.1f | %.1f | %.0f%% |",
                row.channel(),
                row.a(),
                row.e(),
                row.rateMatching(),
                row.ebN0Db(),
                plain.frameErrors(),
                pruned.frameErrors(),
                (double) plain.sorts() / frames,
                (double) pruned.sorts() / frames,
                100 - 100.0 * pruned.sorts() / plain.sorts());
    }
}
