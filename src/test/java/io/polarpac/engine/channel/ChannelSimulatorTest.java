package io.polarpac.engine.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.gamma.Erfc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelSimulatorTest {
    private static final int LENGTH = 100_003;
    private static final List<Channel> CHANNELS =
            List.of(new Channel.Awgn(1), new Channel.Bec(0.3), new Channel.Bsc(0.1));

    @Property(tries = 60, seed = "1")
    void frameDependsOnlyOnItsNumberAndStaysInItsPlace(
            @ForAll long seed,
            @ForAll long frame,
            @ForAll @IntRange(min = 1, max = 200) int length,
            @ForAll @IntRange(max = 2) int kind) {
        long[] sent = {seed, frame, ~seed, ~frame};
        float[] expected = new float[length];
        new ChannelSimulator(CHANNELS.get(kind), length, seed).transmit(frame, sent, expected, 0);
        ChannelSimulator used = new ChannelSimulator(CHANNELS.get(kind), length, seed);
        used.transmit(frame + 1, sent, new float[length], 0);
        float[] llrs = new float[length + 2];
        Arrays.fill(llrs, 77f);

        used.transmit(frame, sent, llrs, 1);

        assertThat(Arrays.copyOfRange(llrs, 1, length + 1)).isEqualTo(expected);
        assertThat(llrs).startsWith(77f).endsWith(77f);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 63, 64, 65, 129, 300})
    void messageBitsAreFairAndTheRestIsZero(int bits) {
        ChannelSimulator simulator = new ChannelSimulator(CHANNELS.getFirst(), 512, 7);
        long[] message = new long[Math.ceilDiv(bits, 64)];
        int[] ones = new int[64 * message.length];
        for (int frame = 0; frame < 10_000; frame++) {
            simulator.message(frame, message, bits);
            for (int i = 0; i < ones.length; i++) {
                ones[i] += (int) (message[i / 64] >>> i) & 1;
            }
        }
        assertThat(Arrays.stream(ones, 0, bits)).allMatch(count -> Math.abs(count - 5000) < 4.5 * 50);
        assertThat(Arrays.stream(ones, bits, ones.length).sum()).isZero();
    }

    @Test
    void messageWordsNeverRepeat() {
        ChannelSimulator simulator = new ChannelSimulator(CHANNELS.getFirst(), 512, 7);
        long[] message = new long[8];
        Set<Long> seen = new HashSet<>();
        for (long frame = 0; frame < 1000; frame++) {
            simulator.message(frame << 30, message, 512);
            Arrays.stream(message).forEach(seen::add);
        }
        assertThat(seen).hasSize(8000);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-20, 0, 5, 60, 4000})
    void awgnTurnsBitsAtTheRateOfBpsk(double esN0Db) {
        double[] llrs = llrsTowardsSent(new Channel.Awgn(esN0Db));

        assertShare(llrs, Double::isFinite, 1);
        double ratio = Math.pow(10, esN0Db / 10);
        assertShare(llrs, llr -> llr < 0, Erfc.value(Math.sqrt(ratio)) / 2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.001, 0.4, 1})
    void becErasesOrIsCertain(double probability) {
        double[] llrs = llrsTowardsSent(new Channel.Bec(probability));

        assertShare(llrs, llr -> llr == 0, probability);
        assertShare(llrs, llr -> llr == 0 || llr == Double.POSITIVE_INFINITY, 1);
    }

    @Test
    void erasureHidesTheBitSent() {
        float[] llrs = new float[64];
        new ChannelSimulator(new Channel.Bec(1), 64, 1).transmit(0, new long[] {-1}, llrs, 0);
        assertThat(IntStream.range(0, 64).map(i -> Float.floatToRawIntBits(llrs[i])))
                .containsOnly(0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.001, 0.11, 0.49})
    void bscFlipsAndGivesTheTrueLlr(double probability) {
        double[] llrs = llrsTowardsSent(new Channel.Bsc(probability));
        float size = (float) Math.log((1 - probability) / probability);

        assertShare(llrs, llr -> llr < 0, probability);
        assertShare(llrs, llr -> Math.abs(llr) == size, 1);
    }

    private static void assertShare(double[] llrs, DoublePredicate event, double probability) {
        assertThat((double) Arrays.stream(llrs).filter(event).count() / LENGTH)
                .isCloseTo(probability, within(4 * Math.sqrt(probability * (1 - probability) / LENGTH)));
    }

    /** The LLRs of random bits, positive where they favour the bit sent. */
    private static double[] llrsTowardsSent(Channel channel) {
        ChannelSimulator simulator = new ChannelSimulator(channel, LENGTH, 3);
        long[] sent = new long[Math.ceilDiv(LENGTH, 64)];
        float[] llrs = new float[LENGTH];
        simulator.message(0, sent, LENGTH);
        simulator.transmit(0, sent, llrs, 0);
        return IntStream.range(0, LENGTH)
                .mapToDouble(i -> (sent[i / 64] >>> i & 1) == 0 ? llrs[i] : -llrs[i])
                .toArray();
    }
}
