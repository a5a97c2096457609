package io.polarpac.benchmark;

import io.polarpac.engine.decoder.Arithmetic;
import io.polarpac.engine.decoder.DecoderSettings;
import io.polarpac.engine.decoder.DecoderType;
import io.polarpac.engine.decoder.ListErrors;
import io.polarpac.engine.decoder.PairedRun;
import java.util.ArrayList;
import java.util.List;

/**
 * Frame errors of the fast lists beside exact arithmetic, on the same frames. It fails if a row is past the bounds of
 * {@link ListErrors}. An argument is {@code case@dB@frames}.
 */
public final class ListAccuracy {
    private static final double DESIGN_EB_N0_DB = 1.5;
    private static final List<String> POINTS = List.of(
            "pac-128-64:scl:32@2.5@300000",
            "pac-128-64:scl:32@2.9@1000000",
            "pac-128-64:scl:8@3.4@1000000",
            "pac-1024-512:scl:4@2@150000",
            "pac-1024-512:scl:4@2.5@800000",
            "pac-1024-512:scl:4@2.75@500000",
            "polar-4096-2048:scl:4@1.5@60000",
            "polar-4096-2048:scl:4@1.8@400000",
            "polar-4096-2048:scl:4@2.2@200000");

    private ListAccuracy() {}

    public static void main(String[] args) {
        System.out.println(
                "| Code | L | Eb/N0 | Frames | exact scl, at least | scl | fscl | pfscl | vpscl | min-sum fscl |");
        System.out.println("|---|---|---|---|---|---|---|---|---|---|");
        List<String> pastBounds = new ArrayList<>();
        for (String point : args.length > 0 ? List.of(args) : POINTS) {
            String[] parts = point.split("@", -1);
            SpeedCase parsed = SpeedCase.parse(parts[0], DESIGN_EB_N0_DB);
            int listSize = parsed.settings().listSize();
            PairedRun run = new PairedRun(parsed.code(), Double.parseDouble(parts[1]), Long.parseLong(parts[2]));
            ListErrors errors = ListErrors.of(run, listSize);
            System.out.printf(
                    "| %s | %d | %s | %,d | %d | %d | %d | %d | %d | %d |%n",
                    parts[0].substring(0, parts[0].indexOf(':')),
                    listSize,
                    parts[1],
                    run.frames(),
                    errors.exact(),
                    errors.scl(),
                    errors.fscl(),
                    errors.pfscl(),
                    errors.vpscl(),
                    run.errors(DecoderSettings.of(DecoderType.FSCL)
                            .withListSize(listSize)
                            .withArithmetic(Arithmetic.MIN_SUM)));
            if (!errors.withinBounds()) {
                pastBounds.add(point);
            }
        }
        if (!pastBounds.isEmpty()) {
            throw new AssertionError("too many frame errors at " + pastBounds);
        }
    }
}
