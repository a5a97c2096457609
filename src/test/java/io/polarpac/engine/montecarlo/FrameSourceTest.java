package io.polarpac.engine.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;

import io.polarpac.engine.channel.Channel;
import io.polarpac.engine.code.Bits;
import io.polarpac.engine.code.PolarCode;
import io.polarpac.engine.code.Preset;
import org.junit.jupiter.api.Test;

class FrameSourceTest {
    private final PolarCode code = Preset.PAC_128_99.code();
    private final long[] payload = new long[2];
    private final long[] transmitted = new long[2];

    @Test
    void llrsAreThoseOfThePayloadsCodeword() {
        float[] llrs = new float[5 + 128];
        new FrameSource(code, new Channel.Awgn(60), 1).frame(12, payload, transmitted, llrs, 5);

        long[] codeword = new long[2];
        code.newEncoder().encode(payload, codeword);
        assertThat(transmitted).isEqualTo(codeword).doesNotContain(0);
        for (int i = 0; i < 128; i++) {
            assertThat(llrs[5 + i] * (1 - 2 * Bits.get(codeword, i))).isBetween(3.9e6f, 4.1e6f);
        }
    }

    @Test
    void seedPointAndNumberEachChangeThePayload() {
        long first = firstWord(1, 2, 3);

        assertThat(firstWord(1, 2, 3)).isEqualTo(first);
        assertThat(new long[] {first, firstWord(2, 2, 3), firstWord(1, 2.5, 3), firstWord(1, 2, 3 + (1L << 32))})
                .doesNotHaveDuplicates();
        assertThat(firstWord(1, -0.0, 3)).isEqualTo(firstWord(1, 0.0, 3));
    }

    private long firstWord(long seed, double esN0Db, long number) {
        new FrameSource(code, new Channel.Awgn(esN0Db), seed).frame(number, payload, transmitted, new float[128], 0);
        return payload[0];
    }
}
