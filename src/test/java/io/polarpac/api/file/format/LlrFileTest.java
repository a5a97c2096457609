package io.polarpac.api.file.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.polarpac.engine.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LlrFileTest {
    @ParameterizedTest
    @MethodSource("io.polarpac.api.file.format.Samples#names")
    void readsWhatNumpyAndPandasWrite(String name) {
        LlrFile file = read(Samples.bytes(name));

        assertThat(file.llrs()).containsExactly(Samples.llrs(name));
        assertThat(file.frames()).isEqualTo(3);
    }

    @ParameterizedTest
    @MethodSource("io.polarpac.api.file.format.Samples#names")
    void refusesMoreFramesThanTheLimit(String name) {
        assertThat(LlrFile.read(Samples.bytes(name), ReadOptions.DETECT, 16, 3).frames())
                .isEqualTo(3);
        assertThatThrownBy(() -> LlrFile.read(Samples.bytes(name), ReadOptions.DETECT, 16, 2))
                .isInstanceOf(FileTooLargeException.class)
                .hasMessageContaining("2 frames");
    }

    @ParameterizedTest
    @MethodSource("io.polarpac.api.file.format.Samples#names")
    void refusesAFileThatIsCutShort(String name) {
        byte[] bytes = Samples.bytes(name);
        byte[] cut = Arrays.copyOf(bytes, bytes.length * 7 / 8 & -2);

        assertThatThrownBy(() -> read(cut)).isInstanceOf(InvalidInputException.class);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'<f4'   | '<c8'   | dtype '<c8'",
                "'<f4'   | '<u4'   | signed",
                "'<f4'   | [('a'   | 'descr'",
                "(3, 16) | (4, 16) | 256 bytes, but 192 follow",
                "(3, 16) | (2,3,8) | Reshape it to (frames, 16)",
                "(3, 16) | (4, 12) | 4 rows and 12 columns"
            })
    void namesTheFaultInAnNpyHeader(String original, String changed, String message) {
        String npy = new String(Samples.bytes("float32.npy"), ISO_8859_1);
        String damaged = npy.replace(original, changed);

        assertThatThrownBy(() -> read(damaged.getBytes(ISO_8859_1)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void namesFormatsThatItDoesNotRead() {
        assertThatThrownBy(() -> read("PK\3\4 and so on...".getBytes(ISO_8859_1)))
                .hasMessageContaining(".xlsx");
        assertThatThrownBy(() -> read("MATLAB 5.0 MAT-file".getBytes(ISO_8859_1)))
                .hasMessageContaining("writematrix");
    }

    @Test
    void refusesTextOptionsOnABinaryFile() {
        var options = new ReadOptions(null, null, null, 1, null);

        assertThatThrownBy(() -> LlrFile.read(Samples.bytes("float32.npy"), options, 16, 3))
                .hasMessageContaining("skipRows applies to text");
    }

    @Test
    void countsTheLimitAfterGunzip() throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(new byte[100_000]);
        }
        byte[] gzip = packed.toByteArray();

        assertThat(FileBytes.read("file", new ByteArrayInputStream(gzip), 100_000))
                .isEqualTo(new byte[100_000]);
        assertThatThrownBy(() -> FileBytes.read("file", new ByteArrayInputStream(gzip), 99_999))
                .isInstanceOf(FileTooLargeException.class);
        assertThatThrownBy(() -> FileBytes.read("file", new ByteArrayInputStream(gzip, 0, 50), 100_000))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("cut short");
    }

    private static LlrFile read(byte[] bytes) {
        return LlrFile.read(bytes, ReadOptions.DETECT, Samples.FRAME_LENGTH, 1000);
    }
}
