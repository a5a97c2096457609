package io.polarpac.api.http;

import io.polarpac.api.error.Refusal;
import io.polarpac.engine.InvalidInputException;
import io.polarpac.service.limits.Limits;
import io.polarpac.service.limits.Ticket;
import io.polarpac.service.limits.TooLargeException;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.SocketTimeoutException;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** A request's body, unpacked and counted against the limits on size and time. */
final class BodyStream extends ServletInputStream {
    /** Heap that one byte of JSON can take as buffered tokens, objects and boxes. */
    private static final int BOUND_BYTES_PER_BYTE = 32;

    private static final int GZIP_BUFFER = 16 << 10;

    private final InputStream wire;
    private final boolean gzip;
    private final Limits limits;
    private final Ticket ticket;
    private final long deadline;
    private @Nullable InputStream unpacked;
    private boolean carriesFrames;
    private boolean finished;
    private long bytes;
    private long settingsBytes;

    BodyStream(InputStream source, boolean gzip, Limits limits, Ticket ticket) {
        this.gzip = gzip;
        this.limits = limits;
        this.ticket = ticket;
        deadline = System.nanoTime() + limits.transferTime().toNanos();
        // The clock is read under the inflater, which can go on for ever without giving a byte.
        wire = new FilterInputStream(source) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                if (System.nanoTime() - deadline > 0) {
                    throw tooSlow();
                }
                return in.read(buffer, offset, length);
            }
        };
    }

    static TooLargeException tooLarge(Limits limits) {
        return new TooLargeException(
                "body",
                "The body is past the limit of %s, counted after gunzip. Split it into several requests."
                        .formatted(Limits.describe(limits.bodySize().toBytes())));
    }

    void carriesFrames(boolean value) {
        carriesFrames = value;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
        int read = readUnpacked(buffer, offset, length);
        finished = read < 0;
        if (read > 0) {
            count(read);
        }
        return read;
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    private int readUnpacked(byte[] buffer, int offset, int length) {
        try {
            if (unpacked == null) {
                unpacked = gzip ? new GZIPInputStream(wire, GZIP_BUFFER) : wire;
            }
            return finished ? -1 : unpacked.read(buffer, offset, length);
        } catch (IOException e) {
            if (e instanceof SocketTimeoutException || e.getCause() instanceof SocketTimeoutException) {
                throw tooSlow();
            }
            boolean badGzip = gzip && (e instanceof ZipException || e instanceof EOFException);
            throw new InvalidInputException(
                    "body",
                    badGzip
                            ? "Content-Encoding is gzip, but the body is not whole gzip data"
                            : "The body is cut short");
        }
    }

    private void count(int read) {
        bytes += read;
        if (bytes > limits.bodySize().toBytes()) {
            throw tooLarge(limits);
        }
        if (!carriesFrames) {
            settingsBytes += read;
            if (settingsBytes > limits.settingsSize().toBytes()) {
                throw new TooLargeException(
                        "body",
                        "Apart from its frames, a body may have %s, and this one has more"
                                .formatted(Limits.describe(limits.settingsSize().toBytes())));
            }
            ticket.reserve((long) BOUND_BYTES_PER_BYTE * read);
        }
    }

    private static Refusal tooSlow() {
        return new Refusal(HttpStatus.REQUEST_TIMEOUT, "The body arrives too slowly. Compress it or split it.");
    }

    /** Frees the inflater's native memory. */
    void release() throws IOException {
        if (unpacked instanceof GZIPInputStream inflating) {
            inflating.close();
        }
    }

    @Override
    public boolean isFinished() {
        return finished;
    }

    @Override
    public boolean isReady() {
        return true;
    }

    @Override
    public void setReadListener(ReadListener listener) {
        throw new UnsupportedOperationException("bodies are read by blocking calls");
    }
}
