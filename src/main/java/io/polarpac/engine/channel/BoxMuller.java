package io.polarpac.engine.channel;

/**
 * The Box-Muller transform from two random words to two independent standard normal samples, radius · cos and radius ·
 * sin. The radius takes 47 bits, so it reaches 8.15; the direction takes the other 17.
 *
 * <p>Logarithm, sine and cosine are minimax polynomials, good to about 1e-6, in float additions and multiplications.
 * Those round alike on every processor and in every compiler tier, which library functions do not.
 */
final class BoxMuller {
    static final int SIGN = 0x8000_0000;
    static final int MANTISSA = 0x007F_FFFF;
    static final int ROOT_HALF_BITS = 0x3F35_04F3;
    static final float MINUS_TWO_LN_2 = -1.3862944f;

    // −2 ln(1 + f) for √½ ≤ 1 + f < √2, by power of f.
    static final float LOG_1 = -2.000002f;
    static final float LOG_2 = 1.0000223f;
    static final float LOG_3 = -0.6662901f;
    static final float LOG_4 = 0.49819443f;
    static final float LOG_5 = -0.40992767f;
    static final float LOG_6 = 0.37336254f;
    static final float LOG_7 = -0.23792501f;

    // cos(πx/2) and sin(πx/2) for |x| ≤ 1, by power of x.
    static final float COS_0 = 0.99999994f;
    static final float COS_2 = -1.2336982f;
    static final float COS_4 = 0.25365075f;
    static final float COS_6 = -0.020810623f;
    static final float COS_8 = 0.00085818797f;
    static final float SIN_1 = 1.570791f;
    static final float SIN_3 = -0.64589286f;
    static final float SIN_5 = 0.07943431f;
    static final float SIN_7 = -0.004333076f;

    private BoxMuller() {}

    /**
     * ±√(−2 ln u), where the low 31 bits of {@code first} and then the low 16 of {@code second} are the binary digits of
     * u. The sign is that of {@code first}: it extends the half circle of {@link #cos} and {@link #sin} to a whole one.
     */
    static float radius(int first, int second) {
        float u = (float) (first & ~SIGN) * 0x1p-31f + ((float) (second & 0xFFFF) + 0.5f) * 0x1p-47f;
        // u = 2^exponent · (1 + f)
        int shifted = Float.floatToRawIntBits(u) - ROOT_HALF_BITS;
        float exponent = (float) (shifted >> 23);
        float f = Float.intBitsToFloat((shifted & MANTISSA) + ROOT_HALF_BITS) - 1f;
        float f2 = f * f;
        float odd = (((f2 * LOG_7 + LOG_5) * f2 + LOG_3) * f2 + LOG_1) * f;
        float even = ((f2 * LOG_6 + LOG_4) * f2 + LOG_2) * f2;
        return flipSign((float) Math.sqrt(exponent * MINUS_TWO_LN_2 + even + odd), first);
    }

    static float cos(int second) {
        float x = angle(second);
        float x2 = x * x;
        return (((x2 * COS_8 + COS_6) * x2 + COS_4) * x2 + COS_2) * x2 + COS_0;
    }

    static float sin(int second) {
        float x = angle(second);
        float x2 = x * x;
        return (((x2 * SIN_7 + SIN_5) * x2 + SIN_3) * x2 + SIN_1) * x;
    }

    /** The value, negated if the top bit of {@code word} is set. */
    static float flipSign(float value, int word) {
        return Float.intBitsToFloat(Float.floatToRawIntBits(value) ^ (word & SIGN));
    }

    /** In quarter turns, from the high 16 bits. */
    private static float angle(int second) {
        return ((float) (second >> 16) + 0.5f) * 0x1p-15f;
    }
}
