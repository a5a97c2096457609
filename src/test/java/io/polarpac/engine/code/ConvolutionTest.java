package io.polarpac.engine.code;

import static io.polarpac.engine.code.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ConvolutionTest {
    @Test
    void theTopBitOfTheOctalNumberIsTheFirstTap() {
        assertThat(Convolution.ofOctal("133").taps()).containsExactly(1, 0, 1, 1, 0, 1, 1);
        assertThat(Convolution.ofOctal("0o133")).isEqualTo(Convolution.ofOctal("0133"));
        assertThat(Convolution.ofTaps(1, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1).octal()).isEqualTo("2213");
        assertThat(Convolution.ofOctal("1")).isEqualTo(Convolution.NONE);
    }

    @Test
    void takesUpTo64Taps() {
        String longest = "1" + "7".repeat(21);

        assertThat(Convolution.ofOctal(longest).taps()).hasSize(64).containsOnly(1);
        assertThat(Convolution.ofOctal(longest).reach()).isEqualTo(63);
        assertThat(Convolution.ofOctal(longest).octal()).isEqualTo(longest);
        assertRefused("convolution", "65 taps", () -> Convolution.ofOctal("3" + "7".repeat(21)));
        assertRefused("taps", "65 entries", () -> Convolution.ofTaps(new int[65]));
    }

    @Test
    void refusesWhatIsNoInvertibleConvolution() {
        for (String text : List.of("", "0", "139", "-133", "0x5B", "7".repeat(1000))) {
            assertRefused("convolution", "octal", () -> Convolution.ofOctal(text));
        }
        assertRefused("taps", "first tap must be 1", () -> Convolution.ofTaps(0, 1, 1));
        assertRefused("taps", "not exponents", () -> Convolution.ofTaps(0, 3, 7));
        assertRefused("taps", "0 entries", Convolution::ofTaps);
    }
}
