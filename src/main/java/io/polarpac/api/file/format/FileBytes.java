package io.polarpac.api.file.format;

import io.polarpac.engine.InvalidInputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Takes a file into memory, unpacking it if it starts like gzip (RFC 1952). */
public final class FileBytes {
    private static final byte[] GZIP_MAGIC = {0x1f, (byte) 0x8b, 8};
    private static final int GZIP_BUFFER = 1 << 16;

    private FileBytes() {}

    /** @throws FileTooLargeException as soon as the unpacked file passes {@code maxBytes} */
    public static byte[] read(String field, InputStream source, int maxBytes) throws IOException {
        var in = new PushbackInputStream(source, GZIP_MAGIC.length);
        byte[] start = in.readNBytes(GZIP_MAGIC.length);
        in.unread(start);
        if (!Arrays.equals(start, GZIP_MAGIC)) {
            return readAtMost(field, in, maxBytes);
        }
        try (var unpacked = new GZIPInputStream(in, GZIP_BUFFER)) {
            return readAtMost(field, unpacked, maxBytes);
        } catch (ZipException | EOFException e) {
            throw new InvalidInputException(
                    field, field + " starts like gzip but is damaged or cut short. Compress it again and resend it.");
        }
    }

    private static byte[] readAtMost(String field, InputStream in, int maxBytes) throws IOException {
        byte[] bytes = in.readNBytes(maxBytes);
        if (in.read() >= 0) {
            throw new FileTooLargeException(
                    "%s is larger than the limit of %d bytes, counted after gunzip.".formatted(field, maxBytes));
        }
        return bytes;
    }
}
