package io.polarpac.engine.channel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThreefryTest {
    /** Counter, key and output, from the known answers of D. E. Shaw Research's Random123. */
    @ParameterizedTest
    @CsvSource({
        "0 0 0 0, 0 0 0 0, 531c7e4f 39491ee5 2c855a92 3d6abf9a",
        "ffffffff ffffffff ffffffff ffffffff, ffffffff ffffffff ffffffff ffffffff, c4189358 1c9cc83a d5881c67 6a0a89e0",
        "243f6a88 85a308d3 13198a2e 03707344, a4093822 299f31d0 082efa98 ec4e6c89, 4aa71d8f 734738c2 431fc6a8 ae6debf1"
    })
    void givesThePublishedAnswers(String counterWords, String keyWords, String expected) {
        int[] counter = words(counterWords);
        int[] key = words(keyWords);
        int[] drawn = new int[4];

        Threefry.of(join(key[0], key[1]), join(key[2], key[3]))
                .draw(counter[0], counter[1], join(counter[2], counter[3]), drawn, 0, 1);

        assertThat(drawn).containsExactly(words(expected));
    }

    private static int[] words(String hex) {
        return Arrays.stream(hex.split(" "))
                .mapToInt(word -> Integer.parseUnsignedInt(word, 16))
                .toArray();
    }

    private static long join(int low, int high) {
        return Integer.toUnsignedLong(low) | (long) high << 32;
    }
}
