package io.polarpac.engine.code;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeTreeTest {
    @ParameterizedTest
    @CsvSource({"pac-64-32, 22", "pac-128-64, 38", "pac-128-99, 28"})
    void takesThePapersTimeSteps(String preset, int timeSteps) {
        assertThat(CodeTree.of(Preset.named(preset).code()).timeSteps()).isEqualTo(timeSteps);
    }

    @ParameterizedTest
    @CsvSource({
        "11, RATE_1",
        "01, REP",
        "10, BRANCH",
        "0001, REP",
        "0011, TYPE_I",
        "0111, SPC",
        "0101, BRANCH",
        "0110, BRANCH",
        "00000111, BRANCH",
        "00000011, TYPE_I",
        "01111111, SPC"
    })
    void namesTheRootByItsPattern(String mask, NodeKind kind) {
        CodeTree tree = CodeTree.of(
                PolarCode.builder(mask.length()).informationMask(mask).build());

        assertThat(tree.kind()).isEqualTo(kind);
        assertThat(tree.timeSteps() > 0).isEqualTo(kind == NodeKind.BRANCH);
    }
}
