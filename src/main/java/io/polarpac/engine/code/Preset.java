package io.polarpac.engine.code;

import io.polarpac.engine.InvalidInputException;
import java.util.Arrays;
import java.util.Locale;

/** The codes of the paper. The PAC codes use its polynomial 1 + x³ + x⁷ + x⁹ + x¹⁰, octal 2213. */
public enum Preset {
    PAC_64_32(
            "PAC(64,32) with a Monte Carlo rate profile",
            pac(64).informationMaskHex("0007077F031F17FF").designEbN0Db(2.5)),
    PAC_128_64(
            "PAC(128,64) with the Reed-Muller rate profile",
            pac(128).payloadBits(64).profile(RateProfile.RM).designEbN0Db(2.5)),
    PAC_128_99(
            "PAC(128,99) with the Reed-Muller rate profile",
            pac(128).payloadBits(99).profile(RateProfile.RM).designEbN0Db(3.5)),
    PAC_1024_512(
            "PAC(1024,512) by Gaussian approximation at 2.5 dB",
            pac(1024).payloadBits(512).profile(RateProfile.GA).designEbN0Db(2.5)),
    POLAR_128_64(
            "Polar (128,64) by Gaussian approximation at 2.5 dB",
            PolarCode.builder(128).payloadBits(64).profile(RateProfile.GA).designEbN0Db(2.5));

    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // A code is immutable; the checker sees only its arrays.
    private final PolarCode code;

    Preset(String description, PolarCode.Builder builder) {
        this.description = description;
        this.code = builder.build();
    }

    private static PolarCode.Builder pac(int n) {
        return PolarCode.builder(n).convolution(Convolution.ofOctal("2213"));
    }

    public static Preset named(String id) {
        for (Preset preset : values()) {
            if (preset.id().equalsIgnoreCase(id)) {
                return preset;
            }
        }
        throw new InvalidInputException(
                "preset",
                "preset " + Quote.of(id) + " is unknown; use one of "
                        + Arrays.stream(values()).map(Preset::id).toList());
    }

    /** The name in requests, such as {@code pac-128-64}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String description() {
        return description;
    }

    public PolarCode code() {
        return code;
    }
}
