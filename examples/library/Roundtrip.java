import io.polarpac.engine.channel.Channel;
import io.polarpac.engine.code.Bits;
import io.polarpac.engine.code.PolarCode;
import io.polarpac.engine.code.Preset;
import io.polarpac.engine.decoder.DecodedFrame;
import io.polarpac.engine.decoder.Decoder;
import io.polarpac.engine.decoder.DecoderFactory;
import io.polarpac.engine.decoder.DecoderSettings;
import io.polarpac.engine.decoder.DecoderType;
import io.polarpac.engine.montecarlo.ChunkRunner;
import io.polarpac.engine.montecarlo.FrameSource;
import io.polarpac.engine.montecarlo.Tally;
import io.polarpac.engine.simd.Simd;

void main() {
    PolarCode code = Preset.PAC_128_64.code();
    DecoderFactory factory = DecoderFactory.of(code, DecoderSettings.of(DecoderType.FSCL).withListSize(32));
    Channel channel = Channel.Awgn.ofEbN0Db(2, code.rate());
    IO.println("kernels: " + Simd.description());

    // One noisy frame: number 0 of seed 1.
    long[] sent = new long[Bits.words(code.payloadBits())];
    float[] llrs = new float[code.n()];
    new FrameSource(code, channel, 1).frame(0, sent, new long[Bits.words(code.n())], llrs, 0);

    Decoder decoder = factory.newDecoder();
    DecodedFrame frame = factory.newFrame();
    decoder.decode(llrs, 0, frame);
    IO.println("sent:    " + Bits.format(sent, code.payloadBits()));
    IO.println("decoded: " + Bits.format(frame.payload(), code.payloadBits()));

    // One point of a curve, on this thread.
    Tally tally = new ChunkRunner(code, channel, 1, List.of(factory)).run(0, 20_000, () -> false).getFirst();
    IO.println("errors:  " + tally.frameErrors() + " in " + tally.frames());
}
