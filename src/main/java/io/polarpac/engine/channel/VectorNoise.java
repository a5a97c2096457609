package io.polarpac.engine.channel;

import static io.polarpac.engine.channel.BoxMuller.COS_0;
import static io.polarpac.engine.channel.BoxMuller.COS_2;
import static io.polarpac.engine.channel.BoxMuller.COS_4;
import static io.polarpac.engine.channel.BoxMuller.COS_6;
import static io.polarpac.engine.channel.BoxMuller.COS_8;
import static io.polarpac.engine.channel.BoxMuller.LOG_1;
import static io.polarpac.engine.channel.BoxMuller.LOG_2;
import static io.polarpac.engine.channel.BoxMuller.LOG_3;
import static io.polarpac.engine.channel.BoxMuller.LOG_4;
import static io.polarpac.engine.channel.BoxMuller.LOG_5;
import static io.polarpac.engine.channel.BoxMuller.LOG_6;
import static io.polarpac.engine.channel.BoxMuller.LOG_7;
import static io.polarpac.engine.channel.BoxMuller.MANTISSA;
import static io.polarpac.engine.channel.BoxMuller.MINUS_TWO_LN_2;
import static io.polarpac.engine.channel.BoxMuller.ROOT_HALF_BITS;
import static io.polarpac.engine.channel.BoxMuller.SIGN;
import static io.polarpac.engine.channel.BoxMuller.SIN_1;
import static io.polarpac.engine.channel.BoxMuller.SIN_3;
import static io.polarpac.engine.channel.BoxMuller.SIN_5;
import static io.polarpac.engine.channel.BoxMuller.SIN_7;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.ROL;
import static jdk.incubator.vector.VectorOperators.XOR;

import io.polarpac.engine.simd.Simd;
import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link ScalarNoise} operation for operation, one block to a lane. Each step is one method without helpers, because a
 * vector that crosses a call which the compiler does not inline is boxed.
 */
final class VectorNoise implements NoiseKernel {
    private static final VectorSpecies<Integer> INTS =
            VectorSpecies.of(int.class, VectorShape.forBitSize(Math.min(Simd.bits(), ROW * Integer.SIZE)));
    private static final VectorSpecies<Float> FLOATS = INTS.withLanes(float.class);
    private static final int LANES = INTS.length();
    private static final int[] LANE_NUMBERS = IntStream.range(0, LANES).toArray();
    private static final int[] SHIFTS_TO_SIGN =
            IntStream.range(0, LANES).map(lane -> 31 - lane).toArray();

    @Override
    public void draw(Threefry key, int stream, long frame, int[] words, int groups) {
        for (int block = 0; block < groups * ROW; block += LANES) {
            drawBlocks(key, block, stream, frame, words);
        }
    }

    private static void drawBlocks(Threefry key, int block, int stream, long frame, int[] words) {
        int k0 = key.k0();
        int k1 = key.k1();
        int k2 = key.k2();
        int k3 = key.k3();
        int k4 = key.k4();
        int at = NoiseKernel.firstWord(block);
        IntVector a = IntVector.fromArray(INTS, LANE_NUMBERS, 0).add(block + k0);
        IntVector b = IntVector.broadcast(INTS, stream + k1);
        IntVector c = IntVector.broadcast(INTS, (int) frame + k2);
        IntVector d = IntVector.broadcast(INTS, (int) (frame >>> 32) + k3);
        a = a.add(b);
        b = b.lanewise(ROL, 10).lanewise(XOR, a);
        c = c.add(d);
        d = d.lanewise(ROL, 26).lanewise(XOR, c);
        a = a.add(d);
        d = d.lanewise(ROL, 11).lanewise(XOR, a);
        c = c.add(b);
        b = b.lanewise(ROL, 21).lanewise(XOR, c);
        a = a.add(b);
        b = b.lanewise(ROL, 13).lanewise(XOR, a);
        c = c.add(d);
        d = d.lanewise(ROL, 27).lanewise(XOR, c);
        a = a.add(d);
        d = d.lanewise(ROL, 23).lanewise(XOR, a);
        c = c.add(b);
        b = b.lanewise(ROL, 5).lanewise(XOR, c);

        a = a.add(k1);
        b = b.add(k2);
        c = c.add(k3);
        d = d.add(k4 + 1);
        a = a.add(b);
        b = b.lanewise(ROL, 6).lanewise(XOR, a);
        c = c.add(d);
        d = d.lanewise(ROL, 20).lanewise(XOR, c);
        a = a.add(d);
        d = d.lanewise(ROL, 17).lanewise(XOR, a);
        c = c.add(b);
        b = b.lanewise(ROL, 11).lanewise(XOR, c);
        a = a.add(b);
        b = b.lanewise(ROL, 25).lanewise(XOR, a);
        c = c.add(d);
        d = d.lanewise(ROL, 10).lanewise(XOR, c);
        a = a.add(d);
        d = d.lanewise(ROL, 18).lanewise(XOR, a);
        c = c.add(b);
        b = b.lanewise(ROL, 20).lanewise(XOR, c);

        a = a.add(k2);
        b = b.add(k3);
        c = c.add(k4);
        d = d.add(k0 + 2);
        a = a.add(b);
        b = b.lanewise(ROL, 10).lanewise(XOR, a);
        c = c.add(d);
        d = d.lanewise(ROL, 26).lanewise(XOR, c);
        a = a.add(d);
        d = d.lanewise(ROL, 11).lanewise(XOR, a);
        c = c.add(b);
        b = b.lanewise(ROL, 21).lanewise(XOR, c);
        a = a.add(b);
        b = b.lanewise(ROL, 13).lanewise(XOR, a);
        c = c.add(d);
        d = d.lanewise(ROL, 27).lanewise(XOR, c);
        a = a.add(d);
        d = d.lanewise(ROL, 23).lanewise(XOR, a);
        c = c.add(b);
        b = b.lanewise(ROL, 5).lanewise(XOR, c);

        a = a.add(k3);
        b = b.add(k4);
        c = c.add(k0);
        d = d.add(k1 + 3);
        a = a.add(b);
        b = b.lanewise(ROL, 6).lanewise(XOR, a);
        c = c.add(d);
        d = d.lanewise(ROL, 20).lanewise(XOR, c);

        a.intoArray(words, at);
        b.intoArray(words, at + ROW);
        c.intoArray(words, at + 2 * ROW);
        d.intoArray(words, at + 3 * ROW);
    }

    @Override
    public void gaussianLlrs(
            int[] words, long[] sent, int groups, float mean, float deviation, float[] llrs, int offset) {
        int samples = groups * GROUP;
        for (int pair = 0; pair < samples / 2; pair += LANES) {
            int at = NoiseKernel.firstOfPair(pair);
            radii(words, at, deviation, llrs, offset + at);
        }
        for (int pair = 0; pair < samples / 2; pair += LANES) {
            int at = NoiseKernel.firstOfPair(pair);
            project(words, at, (int) (sent[at >>> 6] >>> at), mean, llrs, offset + at);
        }
    }

    /** Leaves deviation · {@link BoxMuller#radius} where the first sample of each pair will go. */
    private static void radii(int[] words, int at, float deviation, float[] llrs, int to) {
        IntVector first = IntVector.fromArray(INTS, words, at);
        IntVector second = IntVector.fromArray(INTS, words, at + ROW);
        FloatVector high = (FloatVector) first.and(~SIGN).convert(I2F, 0);
        FloatVector low = (FloatVector) second.and(0xFFFF).convert(I2F, 0);
        FloatVector u = high.mul(0x1p-31f).add(low.add(0.5f).mul(0x1p-47f));
        IntVector shifted = u.reinterpretAsInts().sub(ROOT_HALF_BITS);
        FloatVector exponent = (FloatVector) shifted.lanewise(ASHR, 23).convert(I2F, 0);
        FloatVector f =
                shifted.and(MANTISSA).add(ROOT_HALF_BITS).reinterpretAsFloats().sub(1f);
        FloatVector f2 = f.mul(f);
        FloatVector odd =
                f2.mul(LOG_7).add(LOG_5).mul(f2).add(LOG_3).mul(f2).add(LOG_1).mul(f);
        FloatVector even = f2.mul(LOG_6).add(LOG_4).mul(f2).add(LOG_2).mul(f2);
        FloatVector length = exponent.mul(MINUS_TWO_LN_2).add(even).add(odd).sqrt();
        length.reinterpretAsInts()
                .lanewise(XOR, first.and(SIGN))
                .reinterpretAsFloats()
                .mul(deviation)
                .intoArray(llrs, to);
    }

    /** Turns each radius into two LLRs; bit i of {@code sent} belongs to the sample at {@code to + i}. */
    private static void project(int[] words, int at, int sent, float mean, float[] llrs, int to) {
        FloatVector radius = FloatVector.fromArray(FLOATS, llrs, to);
        IntVector direction = IntVector.fromArray(INTS, words, at + ROW).lanewise(ASHR, 16);
        FloatVector x = ((FloatVector) direction.convert(I2F, 0)).add(0.5f).mul(0x1p-15f);
        FloatVector x2 = x.mul(x);
        FloatVector cos = x2.mul(COS_8)
                .add(COS_6)
                .mul(x2)
                .add(COS_4)
                .mul(x2)
                .add(COS_2)
                .mul(x2)
                .add(COS_0);
        FloatVector sin =
                x2.mul(SIN_7).add(SIN_5).mul(x2).add(SIN_3).mul(x2).add(SIN_1).mul(x);
        IntVector bits = IntVector.broadcast(INTS, sent);
        IntVector toSign = IntVector.fromArray(INTS, SHIFTS_TO_SIGN, 0);
        radius.mul(cos)
                .add(mean)
                .reinterpretAsInts()
                .lanewise(XOR, bits.lanewise(LSHL, toSign).and(SIGN))
                .reinterpretAsFloats()
                .intoArray(llrs, to);
        radius.mul(sin)
                .add(mean)
                .reinterpretAsInts()
                .lanewise(XOR, bits.lanewise(LSHR, ROW).lanewise(LSHL, toSign).and(SIGN))
                .reinterpretAsFloats()
                .intoArray(llrs, to + ROW);
    }
}
