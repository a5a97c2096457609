package io.polarpac.service.spec;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.polarpac.engine.code.BlockCode;
import io.polarpac.engine.code.Crc;
import io.polarpac.engine.code.PolarCode;
import io.polarpac.engine.nr.NrCode;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A code as requests give it and answers echo it. */
@Schema(
        name = "Code",
        description = "A polar or PAC code. Give `preset`, or `nr`, or `n` with one of `profile`, `informationSet`,"
                + " `frozenSet`, `informationMask`, `informationMaskHex` and `reliabilityOrder`. Answers echo the"
                + " resolved code, which is valid input again.",
        example = "{\"preset\": \"pac-128-64\"}")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record CodeSpec(
        @Schema(
                description = "A ready code.",
                allowableValues = {"pac-64-32", "pac-128-64", "pac-128-99", "pac-1024-512", "polar-128-64"})
        @Nullable
        String preset,

        @Nullable NrSpec nr,

        @Schema(description = "Code length: a power of two.", minimum = "2", maximum = "32768") @Nullable
        Integer n,

        @Schema(description = "Payload bits. CRC bits come on top.", minimum = "1", maximum = "32768") @Nullable
        Integer k,

        @Schema(
                description = "The rule that picks the information positions; needs `k`.",
                allowableValues = {"rm", "ga", "bec", "5g"})
        @Nullable
        String profile,

        @ArraySchema(maxItems = 32768, arraySchema = @Schema(description = "Payload and CRC positions, from 0."))
        @Nullable
        List<Integer> informationSet,

        @ArraySchema(maxItems = 32768, arraySchema = @Schema(description = "Frozen positions, from 0.")) @Nullable
        List<Integer> frozenSet,

        @Schema(description = "`n` bits, index 0 first, with 1 at the information positions.", maxLength = 32768)
        @Nullable
        String informationMask,

        @Schema(description = "The mask in hexadecimal: index 0 is the top bit of the first digit.", maxLength = 8194)
        @Nullable
        String informationMaskHex,

        @ArraySchema(
                maxItems = 32768,
                arraySchema = @Schema(description = "All positions, most reliable first; needs `k`."))
        @Nullable
        List<Integer> reliabilityOrder,

        @Schema(description = "A PAC code's convolution in octal, such as `133`. The first tap is the top bit.")
        @Nullable
        String convolution,

        @ArraySchema(
                maxItems = 64,
                arraySchema = @Schema(description = "The convolution as taps, each 0 or 1. `[1]` is a polar code."))
        @Nullable
        List<Integer> taps,

        @Schema(
                description = "CRC6, CRC8, CRC11, CRC16, CRC24A, CRC24B, CRC24C, CRC32, or a whole polynomial such as"
                        + " `0x11021` or `x^16+x^12+x^5+1`.")
        @Nullable
        String crc,

        @Schema(description = "Whether the message stands in the codeword. For polar codes; false if absent.") @Nullable
        Boolean systematic,

        @Schema(description = "Whether the codeword is sent in bit-reversed order; false if absent.") @Nullable
        Boolean bitReversed,

        @Schema(
                description = "The Eb/N0 in dB that the profile is built for, and the decoders' default design point."
                        + " If absent, the point where the channel's cutoff rate equals the code's rate.",
                minimum = "-100",
                maximum = "100")
        @Nullable
        Double designEbN0Db,

        @Schema(description = "The erasure probability that profile `bec` is built for.", minimum = "0", maximum = "1")
        @Nullable
        Double designErasureProbability) {

    /** The spec that spells the code out and resolves to it again. For an NR code, n and the set are the mother code's. */
    public static CodeSpec echo(BlockCode code) {
        PolarCode mother = code.motherCode();
        return new CodeSpec(
                null,
                code instanceof NrCode nrCode ? NrSpec.echo(nrCode) : null,
                mother.n(),
                code.payloadBits(),
                null,
                Arrays.stream(mother.informationSet()).boxed().toList(),
                null,
                null,
                null,
                null,
                null,
                Arrays.stream(mother.taps()).boxed().toList(),
                mother.crc().map(Crc::name).orElse(null),
                mother.systematic(),
                mother.bitReversed(),
                code.designEbN0Db(),
                null);
    }

    /** Builds the code anew; {@link Codes#resolve} caches it. */
    public BlockCode resolve() {
        return new CodeResolver(this).resolve();
    }
}
