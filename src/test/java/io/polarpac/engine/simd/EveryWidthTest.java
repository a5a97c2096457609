package io.polarpac.engine.simd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.polarpac.benchmark.SpeedCase;
import io.polarpac.engine.decoder.PairedRun;
import io.polarpac.engine.montecarlo.Tally;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The width is fixed per JVM, so each one runs the same simulations in a JVM of its own. */
class EveryWidthTest {
    private static final String VECTORS = "--add-modules=jdk.incubator.vector ";

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "-Xss1m; scalar \\(start Java with --add-modules.*",
                VECTORS + "-XX:TieredStopAtLevel=1; scalar \\(.*C2.*",
                VECTORS + "-Dpolarpac.vectorBits=128; vector, 128-bit",
                VECTORS + "-XX:+IgnoreUnrecognizedVMOptions -XX:UseAVX=2; vector, (256|128)-bit"
            })
    void countsAreTheSameAsHere(String flags, String kernels) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(flags.split(" ", -1)));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), EveryWidthTest.class.getName()));
        Process child = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<String> lines =
                new String(child.getInputStream().readAllBytes(), UTF_8).lines().toList();

        assertThat(child.waitFor()).isZero();
        assertThat(lines.getFirst()).matches(kernels);
        assertThat(lines.getLast()).isEqualTo(counts());
    }

    public static void main(String[] args) {
        System.out.println(Simd.description());
        System.out.println(counts());
    }

    private static String counts() {
        return Stream.of(
                        "pac-128-64:sc",
                        "pac-128-64:scl:3",
                        "pac-128-64:fscl:32",
                        "pac-128-64:vpscl:8",
                        "pac-128-99:pfscl:20",
                        "pac-64-32:fscl:130",
                        "pac-512-256:fscl:3",
                        "polar-512-256:vpscl:1",
                        "pac-256-128+64taps:pfscl:8",
                        "polar-256-128+CRC11:adaptive:16")
                .map(EveryWidthTest::counts)
                .collect(Collectors.joining());
    }

    private static String counts(String speedCase) {
        SpeedCase parsed = SpeedCase.parse(speedCase);
        Tally tally = new PairedRun(parsed.code(), 1, 150).tally(parsed.settings());
        return List.of(tally.frameErrors(), tally.bitErrors(), tally.mlErrors(), tally.sortedPaths(), tally.timeSteps())
                .toString();
    }
}
