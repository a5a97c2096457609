package io.polarpac.engine.channel;

import static java.lang.Integer.rotateLeft;

/**
 * The counter-based generator Threefry-4x32-13 (Salmon, Moraes, Dror and Shaw, "Parallel random numbers: as easy as 1,
 * 2, 3", 2011): a keyed bijection of 128 bits, so any block can be drawn without drawing those before it. It only adds,
 * rotates and xors, which every vector unit does on 32-bit lanes. The rounds are written out so that each rotation is
 * by a constant; the key is added again after every fourth.
 */
record Threefry(int k0, int k1, int k2, int k3) {
    private static final int KEY_PARITY = 0x1BD11BDA;

    static Threefry of(long first, long second) {
        return new Threefry((int) first, (int) (first >>> 32), (int) second, (int) (second >>> 32));
    }

    /** The fifth word of the key schedule. */
    int k4() {
        return KEY_PARITY ^ k0 ^ k1 ^ k2 ^ k3;
    }

    /** Writes the four words of the counter (block, stream, frame), {@code stride} apart from {@code at} on. */
    void draw(int block, int stream, long frame, int[] words, int at, int stride) {
        int k4 = k4();
        int a = block + k0;
        int b = stream + k1;
        int c = (int) frame + k2;
        int d = (int) (frame >>> 32) + k3;
        b = rotateLeft(b, 10) ^ (a += b);
        d = rotateLeft(d, 26) ^ (c += d);
        d = rotateLeft(d, 11) ^ (a += d);
        b = rotateLeft(b, 21) ^ (c += b);
        b = rotateLeft(b, 13) ^ (a += b);
        d = rotateLeft(d, 27) ^ (c += d);
        d = rotateLeft(d, 23) ^ (a += d);
        b = rotateLeft(b, 5) ^ (c += b);

        a += k1;
        b += k2;
        c += k3;
        d += k4 + 1;
        b = rotateLeft(b, 6) ^ (a += b);
        d = rotateLeft(d, 20) ^ (c += d);
        d = rotateLeft(d, 17) ^ (a += d);
        b = rotateLeft(b, 11) ^ (c += b);
        b = rotateLeft(b, 25) ^ (a += b);
        d = rotateLeft(d, 10) ^ (c += d);
        d = rotateLeft(d, 18) ^ (a += d);
        b = rotateLeft(b, 20) ^ (c += b);

        a += k2;
        b += k3;
        c += k4;
        d += k0 + 2;
        b = rotateLeft(b, 10) ^ (a += b);
        d = rotateLeft(d, 26) ^ (c += d);
        d = rotateLeft(d, 11) ^ (a += d);
        b = rotateLeft(b, 21) ^ (c += b);
        b = rotateLeft(b, 13) ^ (a += b);
        d = rotateLeft(d, 27) ^ (c += d);
        d = rotateLeft(d, 23) ^ (a += d);
        b = rotateLeft(b, 5) ^ (c += b);

        a += k3;
        b += k4;
        c += k0;
        d += k1 + 3;
        b = rotateLeft(b, 6) ^ (a += b);
        d = rotateLeft(d, 20) ^ (c += d);

        words[at] = a;
        words[at + stride] = b;
        words[at + 2 * stride] = c;
        words[at + 3 * stride] = d;
    }
}
