package io.polarpac.engine.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PolarCodecTest {
    @Property(tries = 300, seed = "1")
    void encodesAsTheMatricesDoAndReadsBack(@ForAll @IntRange(min = 1, max = 10) int stages, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = 1 << stages;
        int[] positions = randomSet(random, n);
        int[] taps = IntStream.concat(IntStream.of(1), random.ints(random.nextInt(64), 0, 2))
                .toArray();
        PolarCode code = PolarCode.builder(n)
                .informationSet(positions)
                .convolution(Convolution.ofTaps(taps))
                .build();
        String payload = Plain.randomBits(random, positions.length);
        String v = Plain.place(payload, positions, n);

        String codeword = Plain.encode(code, payload);

        assertThat(codeword).isEqualTo(Plain.transform(Plain.convolve(v, taps)));
        assertThat(Plain.step(code.precoder(), v)).isEqualTo(Plain.convolve(v, taps));
        assertReads(code, codeword, payload, true);
    }

    @Property(tries = 300, seed = "2")
    void systematicCodewordsShowThePayloadForAnySet(
            @ForAll @IntRange(min = 1, max = 10) int stages, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = 1 << stages;
        int[] positions = randomSet(random, n);
        PolarCode code =
                PolarCode.builder(n).informationSet(positions).systematic(true).build();
        String payload = Plain.randomBits(random, positions.length);

        String codeword = Plain.encode(code, payload);

        assertThat(Plain.select(codeword, positions)).isEqualTo(payload);
        String u = Plain.transform(codeword);
        assertThat(u).as("frozen bits are zero").isEqualTo(Plain.place(Plain.select(u, positions), positions, n));
        assertReads(code, codeword, payload, true);
    }

    @Property(tries = 300, seed = "3")
    void anyCrcFollowsThePayloadAndCatchesAFlippedBit(
            @ForAll @IntRange(min = 1, max = 64) int degree,
            @ForAll @IntRange(min = 1, max = 192) int k,
            @ForAll boolean systematic,
            @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String divisor = "1" + Plain.randomBits(random, degree - 1) + "1";
        PolarCode.Builder builder =
                PolarCode.builder(256).profile(RateProfile.FIVE_G).systematic(systematic);
        PolarCode unchecked = builder.payloadBits(k + degree).build();
        PolarCode code = builder.payloadBits(k)
                .crc(Crc.named(CrcNotation.format(new BigInteger(divisor, 2))))
                .build();
        String payload = Plain.randomBits(random, k);
        String message = payload + Plain.crc(payload, divisor);
        StringBuilder damaged = new StringBuilder(message);
        int flipped = random.nextInt(k + degree);
        damaged.setCharAt(flipped, (char) (message.charAt(flipped) ^ 1));

        assertThat(Plain.encode(code, payload)).isEqualTo(Plain.encode(unchecked, message));
        assertReads(code, Plain.encode(unchecked, message), payload, true);
        assertReads(code, Plain.encode(unchecked, damaged.toString()), damaged.substring(0, k), false);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 8, 32, 64, 128, 256, 2048, 8192, 16384, 32768})
    void bitReversalPermutesTheCodewordAtEveryLength(int n) {
        PolarCode.Builder builder = PolarCode.builder(n)
                .payloadBits(n / 2)
                .profile(RateProfile.BEC)
                .convolution(Convolution.ofOctal("133"));
        PolarCode natural = builder.build();
        PolarCode reversed = builder.bitReversed(true).build();
        String payload = Plain.randomBits(new SplittableRandom(n), n / 2);
        int[] permutation = IntStream.range(0, n)
                .map(i -> Integer.parseInt(
                        new StringBuilder(Integer.toBinaryString(n + i).substring(1))
                                .reverse()
                                .toString(),
                        2))
                .toArray();

        String codeword = Plain.encode(natural, payload);

        assertThat(Plain.encode(reversed, payload)).isEqualTo(Plain.select(codeword, permutation));
        assertThat(IntStream.range(0, n).map(i -> BitReversal.index(i, n)).toArray())
                .isEqualTo(permutation);
        assertReads(reversed, codeword, payload, true);
    }

    @Property(tries = 50, seed = "4")
    void anEncoderCarriesNothingFromOneFrameToTheNext(@ForAll @IntRange(min = 1, max = 200) int k, @ForAll long seed) {
        PolarCode code = PolarCode.builder(256)
                .payloadBits(k)
                .profile(RateProfile.FIVE_G)
                .crc(Crc.named("CRC32"))
                .build();
        SplittableRandom random = new SplittableRandom(seed);
        Encoder encoder = code.newEncoder();
        long[] codeword = new long[4];
        for (int frame = 0; frame < 3; frame++) {
            String payload = Plain.randomBits(random, k);
            encoder.encode(Bits.parse("payload", payload), codeword);
            assertThat(Bits.format(codeword, 256)).isEqualTo(Plain.encode(code, payload));
        }
    }

    private static void assertReads(PolarCode code, String codeword, String payload, boolean passes) {
        long[] words = Bits.parse("codeword", codeword);
        long[] read = Plain.dirtyWords(code.payloadBits());
        assertThat(code.newReader().read(words, read)).isEqualTo(passes);
        assertThat(Plain.text(read, code.payloadBits())).isEqualTo(payload);
        assertThat(Plain.text(words, code.n())).isEqualTo(codeword);
    }

    private static int[] randomSet(SplittableRandom random, int n) {
        double density = 1.2 * random.nextDouble();
        int certain = random.nextInt(n);
        return IntStream.range(0, n)
                .filter(i -> i == certain || random.nextDouble() < density)
                .toArray();
    }
}
