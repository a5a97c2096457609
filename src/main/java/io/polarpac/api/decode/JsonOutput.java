package io.polarpac.api.decode;

import static java.nio.charset.StandardCharsets.US_ASCII;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.time.Duration;
import org.springframework.http.MediaType;
import tools.jackson.core.io.NumberOutput;

/**
 * Streams an answer from ready-made pieces of JSON, packed bits and numbers. A general generator would take a fair part
 * of the time that decoding does. An answer that fits the buffer is sent with its length.
 */
final class JsonOutput {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int SMALLEST_BUFFER = 4 << 10;
    private static final int LARGEST_BUFFER = 64 << 10;
    private static final int LONGEST_NUMBER = 20;
    /** For each byte, its eight bits as digits, the lowest first. */
    private static final long[] DIGITS = new long[256];

    static {
        for (int value = 0; value < DIGITS.length; value++) {
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                DIGITS[value] |= (long) ('0' + (value >>> bit & 1)) << (Byte.SIZE * bit);
            }
        }
    }

    private final HttpServletResponse response;
    private final long deadline;
    private final byte[] buffer;
    private int size;
    private boolean started;

    JsonOutput(HttpServletResponse response, long expectedBytes, Duration timeLimit) {
        this.response = response;
        deadline = System.nanoTime() + timeLimit.toNanos();
        buffer = new byte[Math.clamp(SMALLEST_BUFFER + expectedBytes, SMALLEST_BUFFER, LARGEST_BUFFER)];
        response.setContentType(MediaType.APPLICATION_JSON_VALUE);
    }

    static byte[] piece(String json) {
        return json.getBytes(US_ASCII);
    }

    JsonOutput raw(byte[] json) throws IOException {
        makeRoom(json.length);
        if (json.length > buffer.length) {
            response.getOutputStream().write(json);
        } else {
            System.arraycopy(json, 0, buffer, size, json.length);
            size += json.length;
        }
        return this;
    }

    JsonOutput ascii(String json) throws IOException {
        return raw(piece(json));
    }

    JsonOutput character(char c) throws IOException {
        makeRoom(1);
        buffer[size++] = (byte) c;
        return this;
    }

    JsonOutput commaUnlessFirst(int index) throws IOException {
        return index == 0 ? this : character(',');
    }

    JsonOutput number(long value) throws IOException {
        makeRoom(LONGEST_NUMBER);
        size = NumberOutput.outputLong(value, buffer, size);
        return this;
    }

    /** The value must be finite. */
    JsonOutput number(double value) throws IOException {
        return ascii(Double.toString(value));
    }

    /** A string of {@code count} packed bits that start at word {@code offset}. */
    JsonOutput bits(long[] words, int offset, int count) throws IOException {
        character('"');
        for (int done = 0; done < count; done += Long.SIZE) {
            makeRoom(Long.SIZE);
            long word = words[offset + done / Long.SIZE];
            for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
                LONGS.set(buffer, size + shift, DIGITS[(int) (word >>> shift) & 0xFF]);
            }
            size += Math.min(Long.SIZE, count - done);
        }
        return character('"');
    }

    void finish() throws IOException {
        character('\n');
        if (!started) {
            response.setContentLength(size);
        }
        flush();
    }

    private void makeRoom(int bytes) throws IOException {
        if (size + bytes > buffer.length) {
            flush();
        }
    }

    private void flush() throws IOException {
        if (System.nanoTime() - deadline > 0) {
            throw new IOException("the client takes its answer too slowly");
        }
        started = true;
        response.getOutputStream().write(buffer, 0, size);
        size = 0;
    }
}
