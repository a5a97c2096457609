package io.polarpac.engine.code;

import io.polarpac.engine.InvalidInputException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names of CRC polynomials, and the two ways to write any other. */
final class CrcNotation {
    /** TS 38.212 clause 5.1, with CRC8 from TS 36.212 and CRC32 from IEEE 802.3. */
    private enum Standard {
        CRC6(0x61),
        CRC8(0x19B),
        CRC11(0xE21),
        CRC16(0x11021),
        CRC24A(0x1864CFB),
        CRC24B(0x1800063),
        CRC24C(0x1B2B117),
        CRC32(0x104C11DB7L);

        private final long polynomial;

        Standard(long polynomial) {
            this.polynomial = polynomial;
        }
    }

    private static final int LONGEST_TEXT = 512;
    private static final Pattern HEX = Pattern.compile("0X[0-9A-F]+");
    private static final Pattern TERM = Pattern.compile("1|[XD](?:\\^?(\\d{1,3}))?");

    private CrcNotation() {}

    static BigInteger parse(String text) {
        if (text.length() > LONGEST_TEXT) {
            throw unreadable(text);
        }
        String plain = text.replace(" ", "").toUpperCase(Locale.ROOT);
        for (Standard standard : Standard.values()) {
            if (standard.name().equals(plain.replace("-", ""))) {
                return BigInteger.valueOf(standard.polynomial);
            }
        }
        BigInteger polynomial = HEX.matcher(plain).matches() ? fromHex(text, plain) : fromTerms(text, plain);
        int degree = polynomial.bitLength() - 1;
        if (degree < 1 || degree > Crc.MAX_BITS) {
            throw refusal(text, "has degree " + Math.max(0, degree) + "; the degree must be 1 to " + Crc.MAX_BITS);
        }
        if (!polynomial.testBit(0)) {
            throw refusal(
                    text,
                    "lacks the term 1, as Koopman's and the mirrored notation do; write the whole polynomial,"
                            + " highest power first, such as 0x11021 for x^16+x^12+x^5+1");
        }
        return polynomial;
    }

    static String format(BigInteger polynomial) {
        for (Standard standard : Standard.values()) {
            if (polynomial.equals(BigInteger.valueOf(standard.polynomial))) {
                return standard.name();
            }
        }
        StringJoiner terms = new StringJoiner("+");
        for (int power = polynomial.bitLength() - 1; power > 0; power--) {
            if (polynomial.testBit(power)) {
                terms.add(power == 1 ? "x" : "x^" + power);
            }
        }
        return terms.add("1").toString();
    }

    /** Catalogues leave out the top term. Read as it stands, such a number would be a shorter CRC without a word. */
    private static BigInteger fromHex(String text, String plain) {
        BigInteger polynomial = new BigInteger(plain.substring(2), 16);
        for (Standard standard : Standard.values()) {
            if (polynomial.equals(BigInteger.valueOf(standard.polynomial - Long.highestOneBit(standard.polynomial)))) {
                throw refusal(
                        text,
                        "looks like %s without its top term; write %1$s or 0x%X, or \"%s\" if the shorter one is meant"
                                .formatted(standard, standard.polynomial, format(polynomial)));
            }
        }
        if (plain.startsWith("0X0") && polynomial.signum() > 0) {
            throw refusal(
                    text,
                    "starts with a zero, so its top term seems to be left out; include it, as in 0x107 for x^8+x^2+x+1");
        }
        return polynomial;
    }

    private static BigInteger fromTerms(String text, String plain) {
        BigInteger polynomial = BigInteger.ZERO;
        for (String term : plain.split("\\+", -1)) {
            Matcher matcher = TERM.matcher(term);
            if (!matcher.matches()) {
                throw unreadable(text);
            }
            int power = matcher.group(1) != null ? Integer.parseInt(matcher.group(1)) : term.equals("1") ? 0 : 1;
            if (polynomial.testBit(power)) {
                throw refusal(text, "has the power " + power + " twice; give each term once");
            }
            polynomial = polynomial.setBit(power);
        }
        return polynomial;
    }

    private static InvalidInputException unreadable(String text) {
        return refusal(
                text,
                "is unknown; give one of " + Arrays.toString(Standard.values())
                        + ", or a polynomial with its top term, such as \"0x11021\" or \"x^16+x^12+x^5+1\"");
    }

    private static InvalidInputException refusal(String text, String reason) {
        return new InvalidInputException("crc", "crc " + Quote.of(text) + " " + reason);
    }
}
