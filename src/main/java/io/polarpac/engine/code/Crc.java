package io.polarpac.engine.code;

import java.math.BigInteger;

/**
 * A cyclic redundancy check as in TS 38.212 clause 5.1: the register starts at zero, the first bit is the highest
 * power, nothing is inverted, and the parity follows the message.
 */
public final class Crc {
    static final int MAX_BITS = 64;

    private final BigInteger polynomial;
    /** Entry 256·k + b is the parity of a word whose byte k is b and whose other bytes are zero. */
    private final long[] table = new long[8 * 256];

    private Crc(BigInteger polynomial) {
        this.polynomial = polynomial;
        // Packed bits run from the highest power up, so the register is mirrored and shifts right.
        long mirrored = Long.reverse(polynomial.longValue()) >>> (Long.SIZE - bits());
        long register = mirrored;
        for (int bit = Long.SIZE - 1; bit >= 0; bit--) {
            table[256 * (bit / 8) + (1 << (bit % 8))] = register;
            register = (register >>> 1) ^ (-(register & 1) & mirrored);
        }
        for (int entry = 0; entry < table.length; entry++) {
            int lowest = Integer.lowestOneBit(entry & 0xFF);
            table[entry] = table[entry - lowest] ^ table[(entry & ~0xFF) + lowest];
        }
    }

    /**
     * A CRC by name (CRC6, CRC8, CRC11, CRC16, CRC24A, CRC24B, CRC24C, CRC32) or by its whole polynomial, as "0x11021"
     * or "x^16+x^12+x^5+1".
     */
    public static Crc named(String nameOrPolynomial) {
        return new Crc(CrcNotation.parse(nameOrPolynomial));
    }

    /** The name, or else the polynomial; {@link #named} reads either. */
    public String name() {
        return CrcNotation.format(polynomial);
    }

    /** The number of parity bits. */
    public int bits() {
        return polynomial.bitLength() - 1;
    }

    /** The parity of the first {@code length} bits, packed: bit 0 is sent first. */
    public long parity(long[] message, int length) {
        long register = 0;
        int whole = length >>> 6;
        for (int w = 0; w < whole; w++) {
            register = parityOfWord(register ^ message[w]);
        }
        int rest = length & 63;
        return rest == 0 ? register : (register >>> rest) ^ parityOfWord((register ^ message[whole]) << -rest);
    }

    private long parityOfWord(long word) {
        long parity = 0;
        for (int k = 0; k < 8; k++) {
            parity ^= table[256 * k + ((int) (word >>> (8 * k)) & 0xFF)];
        }
        return parity;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Crc that && polynomial.equals(that.polynomial);
    }

    @Override
    public int hashCode() {
        return polynomial.hashCode();
    }

    @Override
    public String toString() {
        return name();
    }
}
