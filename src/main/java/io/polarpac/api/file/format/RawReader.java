package io.polarpac.api.file.format;

import io.polarpac.engine.InvalidInputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Little-endian numbers with no header, as GNU Radio's file sink and numpy's tofile write them. */
final class RawReader {
    private RawReader() {}

    static Table read(byte[] bytes, BinaryType type, Frames frames) {
        int frameBytes = frames.length() * type.bytes();
        if (bytes.length % frameBytes != 0) {
            throw new InvalidInputException(
                    "file",
                    ("The file has %d bytes, but a frame of %d LLRs as raw %s takes %d, which leaves %d over. "
                                    + "Check the code's length, whether the file is cut short, and format.")
                            .formatted(
                                    bytes.length, frames.length(), type.id(), frameBytes, bytes.length % frameBytes));
        }
        frames.requireRoomFor(bytes.length / type.bytes());
        return Table.vector(type.toFloats(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN)));
    }
}
