package io.polarpac.engine.code;

import static io.polarpac.engine.code.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrcTest {
    /** The check values of CRC-8/LTE, CRC-16/XMODEM, CRC-24/LTE-A and -B, and CRC-32/CKSUM before its inversion. */
    @ParameterizedTest
    @CsvSource({"CRC8, ea", "CRC16, 31c3", "CRC24A, cde703", "CRC24B, 23ef52", "CRC32, 89a1897f"})
    void givesTheCatalogueCheckValue(String name, String check) {
        String message = "00" + new BigInteger("123456789".getBytes(US_ASCII)).toString(2);
        Crc crc = Crc.named(name);

        long parity = crc.parity(Bits.parse("message", message), message.length());

        assertThat(new BigInteger(Bits.format(new long[] {parity}, crc.bits()), 2).toString(16))
                .isEqualTo(check);
    }

    @ParameterizedTest
    @CsvSource({
        "crc-16, CRC16",
        "0x11021, CRC16",
        "D^16 + D^12 + D^5 + 1, CRC16",
        "0x104c11db7, CRC32",
        "0x107, x^8+x^2+x+1",
        "1+x+x3, x^3+x+1",
        "0x1000000000000001B, x^64+x^4+x^3+x+1"
    })
    void readsNamesAndPolynomialsAndItsOwnName(String text, String name) {
        assertThat(Crc.named(text).name()).isEqualTo(name);
        assertThat(Crc.named(name)).isEqualTo(Crc.named(text));
    }

    @ParameterizedTest
    @CsvSource({
        "0x1021, CRC16 without its top term",
        "0x04C11DB7, 0x104C11DB7",
        "0x07, top term",
        "0x8810, Koopman",
        "x^65+1, degree 65",
        "1, degree 0",
        "0x0, degree 0",
        "x^3+x^3+1, twice",
        "CRC24, CRC24C",
        "'', CRC16",
        "x^4+, unknown"
    })
    void refusesWhatCouldBeMisread(String text, String hint) {
        assertRefused("crc", hint, () -> Crc.named(text));
    }
}
