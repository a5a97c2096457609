package io.polarpac.benchmark;

import io.polarpac.engine.channel.Channel;
import io.polarpac.engine.code.Bits;
import io.polarpac.engine.code.PolarCode;
import io.polarpac.engine.code.Preset;
import io.polarpac.engine.decoder.DecodedFrame;
import io.polarpac.engine.decoder.Decoder;
import io.polarpac.engine.decoder.DecoderFactory;
import io.polarpac.engine.decoder.DecoderSettings;
import io.polarpac.engine.decoder.DecoderType;
import io.polarpac.engine.montecarlo.FrameSource;
import java.util.Arrays;
import java.util.List;

/**
 * Time per frame and per visit of the fast searches, beside the L = 32 list. A few frames take most of a search's
 * time, so every timed pass decodes the same whole set of frames, and the decoders take turns.
 */
public final class SearchSpeed {
    private static final List<DecoderType> TYPES =
            List.of(DecoderType.FANO, DecoderType.STACK, DecoderType.VPSTACK, DecoderType.FSCL);
    private static final int LLRS = 50_000 * 128;
    private static final int WARM_UP_PASSES = 2;
    private static final int TIMED_PASSES = 5;

    private record Pass(long nanos, long visits, long stackSize) {}

    private SearchSpeed() {}

    public static void main(String[] args) {
        System.out.println("| Code | Eb/N0 | Decoder | µs a frame | Visits a frame | ns a visit | Stack size |");
        System.out.println("|---|---|---|---|---|---|---|");
        measure(Preset.PAC_128_64, 2.5);
        measure(Preset.PAC_128_64, 3.5);
        measure(Preset.PAC_1024_512, 2.5);
    }

    private static void measure(Preset preset, double ebN0Db) {
        PolarCode code = preset.code();
        Channel channel = Channel.Awgn.ofEbN0Db(ebN0Db, code.rate());
        int frames = LLRS / code.n();
        float[] llrs = new float[LLRS];
        FrameSource source = new FrameSource(code, channel, 1);
        long[] payload = new long[Bits.words(code.payloadBits())];
        long[] transmitted = new long[Bits.words(code.n())];
        for (int frame = 0; frame < frames; frame++) {
            source.frame(frame, payload, transmitted, llrs, frame * code.n());
        }
        Pass[][] passes = new Pass[TYPES.size()][WARM_UP_PASSES + TIMED_PASSES];
        for (int turn = 0; turn < WARM_UP_PASSES + TIMED_PASSES; turn++) {
            for (int i = 0; i < TYPES.size(); i++) {
                passes[i][turn] = pass(DecoderFactory.of(code, DecoderSettings.of(TYPES.get(i)), channel), llrs);
            }
        }
        for (int i = 0; i < TYPES.size(); i++) {
            Pass any = passes[i][0];
            long median = Arrays.stream(passes[i])
                    .skip(WARM_UP_PASSES)
                    .mapToLong(Pass::nanos)
                    .sorted()
                    .toArray()[TIMED_PASSES / 2];
            System.out.printf(
                    "| %s | %.1f | %s | %.2f | %s | %s | %s |%n",
                    preset.id(),
                    ebN0Db,
                    TYPES.get(i).id(),
                    median / 1e3 / frames,
                    ratio(any.visits(), frames),
                    ratio(median, any.visits()),
                    ratio(any.stackSize(), frames));
        }
    }

    private static Pass pass(DecoderFactory factory, float[] llrs) {
        Decoder decoder = factory.newDecoder();
        DecodedFrame frame = factory.newFrame();
        int n = factory.code().transmittedBits();
        long visits = 0;
        long stackSize = 0;
        long start = System.nanoTime();
        for (int offset = 0; offset < llrs.length; offset += n) {
            decoder.decode(llrs, offset, frame);
            visits += frame.counters().visits();
            stackSize += frame.counters().stackSize();
        }
        return new Pass(System.nanoTime() - start, visits, stackSize);
    }

    private static String ratio(long sum, long count) {
        return sum == 0 || count == 0 ? "" : "%.1f".formatted((double) sum / count);
    }
}
