package io.polarpac.engine.code;

/** Turns payloads into transmitted bits. It serves one thread and allocates nothing. */
public interface Encoder {
    void encode(long[] payload, long[] transmitted);
}
