package io.polarpac.benchmark;

import io.polarpac.engine.analysis.BitChannels;
import io.polarpac.engine.channel.Channel;
import io.polarpac.engine.code.Bits;
import io.polarpac.engine.code.Crc;
import io.polarpac.engine.code.Encoder;
import io.polarpac.engine.code.MessageReader;
import io.polarpac.engine.code.PolarCode;
import io.polarpac.engine.code.Preset;
import io.polarpac.engine.code.RateProfile;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** The time to encode a frame, to read a payload back, and to build and analyse the longest code. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 250, timeUnit = TimeUnit.MILLISECONDS)
public class CodeBenchmark {
    public static void main(String[] args) throws RunnerException {
        new Runner(new OptionsBuilder().include(CodeBenchmark.class.getName()).build()).run();
    }

    @State(Scope.Thread)
    @SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls the set-up.
    public static class Frame {
        @Param({"pac-128-64", "pac-1024-512", "polar-1024-512-crc16"})
        public String name;

        Encoder encoder;
        MessageReader reader;
        long[] payload;
        long[] codeword;

        @Setup
        public void setUp() {
            PolarCode code = name.startsWith("pac")
                    ? Preset.named(name).code()
                    : halfRate(1024).crc(Crc.named("CRC16")).build();
            encoder = code.newEncoder();
            reader = code.newReader();
            payload = new SplittableRandom(1)
                    .longs(Bits.words(code.payloadBits()))
                    .toArray();
            codeword = new long[Bits.words(code.n())];
            encoder.encode(payload, codeword);
        }
    }

    @Benchmark
    public void encode(Frame frame) {
        frame.encoder.encode(frame.payload, frame.codeword);
    }

    @Benchmark
    public boolean read(Frame frame) {
        return frame.reader.read(frame.codeword, frame.payload);
    }

    @Benchmark
    @OutputTimeUnit(TimeUnit.MILLISECONDS)
    public PolarCode construct32768() {
        return halfRate(PolarCode.MAX_LENGTH).build();
    }

    @Benchmark
    @OutputTimeUnit(TimeUnit.MILLISECONDS)
    public BitChannels bscBitChannels1024() {
        return Preset.PAC_1024_512.code().bitChannels(new Channel.Bsc(0.05));
    }

    private static PolarCode.Builder halfRate(int n) {
        return PolarCode.builder(n).payloadBits(n / 2).profile(RateProfile.GA);
    }
}
