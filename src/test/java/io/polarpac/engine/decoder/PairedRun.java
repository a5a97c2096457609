package io.polarpac.engine.decoder;

import io.polarpac.engine.channel.Channel;
import io.polarpac.engine.code.BlockCode;
import io.polarpac.engine.montecarlo.ChunkRunner;
import io.polarpac.engine.montecarlo.FrameSource;
import io.polarpac.engine.montecarlo.Tally;
import java.util.Arrays;
import java.util.List;

/** A fixed run of AWGN frames on which decoders can be compared. */
public record PairedRun(BlockCode code, double ebN0Db, long frames) {
    private static final long SEED = 1;

    public Tally tally(DecoderSettings settings) {
        return new ChunkRunner(code, channel(), SEED, List.of(DecoderFactory.of(code, settings)))
                .run(0, frames, () -> false)
                .getFirst();
    }

    public long errors(DecoderSettings settings) {
        return tally(settings).frameErrors();
    }

    /**
     * A lower bound on the errors of exact arithmetic, which is too slow for long runs: it is tried only on the frames
     * that fast arithmetic gets wrong with this list or with a quarter of it.
     */
    public long leastExactErrors(DecoderSettings settings) {
        DecoderFactory factory = DecoderFactory.of(code, settings);
        Decoder fast = factory.newDecoder();
        Decoder weaker = DecoderFactory.of(code, settings.withListSize(Math.max(1, settings.listSize() / 4)))
                .newDecoder();
        Decoder exact = DecoderFactory.of(code, settings.withArithmetic(Arithmetic.EXACT))
                .newDecoder();
        FrameSource source = new FrameSource(code, channel(), SEED);
        DecodedFrame sent = factory.newFrame();
        DecodedFrame out = factory.newFrame();
        float[] llrs = new float[code.transmittedBits()];
        long errors = 0;
        for (long frame = 0; frame < frames; frame++) {
            source.frame(frame, sent.payload(), sent.codeword(), llrs, 0);
            boolean hard = fails(weaker, llrs, sent, out) || fails(fast, llrs, sent, out);
            errors += hard && fails(exact, llrs, sent, out) ? 1 : 0;
        }
        return errors;
    }

    private static boolean fails(Decoder decoder, float[] llrs, DecodedFrame sent, DecodedFrame out) {
        decoder.decode(llrs, 0, out);
        return !Arrays.equals(out.payload(), sent.payload());
    }

    private Channel channel() {
        return Channel.Awgn.ofEbN0Db(ebN0Db, code.rate());
    }
}
