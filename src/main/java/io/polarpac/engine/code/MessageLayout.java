package io.polarpac.engine.code;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where the payload and its CRC sit among the N positions, and how the CRC is formed. Immutable. */
final class MessageLayout {
    private final int[] positions;
    private final @Nullable Crc crc;
    private final long crcMask;
    private final int payloadBits;
    private final Placement placement;

    /** Bit j of payload and CRC goes to {@code positions[j]}; {@code crcMask} is XORed onto the CRC. */
    MessageLayout(int[] positions, @Nullable Crc crc, long crcMask) {
        this.positions = positions;
        this.crc = crc;
        this.crcMask = crcMask;
        payloadBits = positions.length - (crc == null ? 0 : crc.bits());
        placement = new Placement(positions);
    }

    int payloadBits() {
        return payloadBits;
    }

    int informationBits() {
        return positions.length;
    }

    int[] informationSet() {
        return Arrays.stream(positions).sorted().toArray();
    }

    @Nullable
    Crc crc() {
        return crc;
    }

    /** Scratch memory for {@link #place} and {@link #extract}. */
    long[] newMessage() {
        return new long[Bits.words(positions.length)];
    }

    /** Writes the payload and its CRC to their positions in {@code carrier}, and zeros elsewhere. */
    void place(long[] payload, long[] message, long[] carrier) {
        if (crc == null) {
            placement.scatter(payload, carrier);
            return;
        }
        message[message.length - 1] = 0;
        Bits.copy(payload, message, payloadBits);
        Bits.or(message, payloadBits, positions.length - payloadBits, crc.parity(payload, payloadBits) ^ crcMask);
        placement.scatter(message, carrier);
    }

    /** Reads the payload from {@code carrier}; false if its CRC fails. */
    boolean extract(long[] carrier, long[] message, long[] payload) {
        if (crc == null) {
            placement.gather(carrier, payload);
            return true;
        }
        placement.gather(carrier, message);
        Bits.copy(message, payload, payloadBits);
        return (crc.parity(message, payloadBits) ^ crcMask)
                == Bits.read(message, payloadBits, positions.length - payloadBits);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof MessageLayout that
                && Arrays.equals(positions, that.positions)
                && Objects.equals(crc, that.crc)
                && crcMask == that.crcMask;
    }

    @Override
    public int hashCode() {
        return Objects.hash(Arrays.hashCode(positions), crc, crcMask);
    }
}
