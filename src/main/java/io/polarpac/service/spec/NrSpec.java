package io.polarpac.service.spec;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.polarpac.engine.nr.NrChannel;
import io.polarpac.engine.nr.NrCode;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A 5G NR control channel's code, as requests give it. */
@Schema(
        name = "NrCode",
        description = "The polar chain of TS 38.212. Scrambling and modulation stay with the caller.",
        requiredProperties = "channel",
        example = "{\"channel\": \"dci\", \"payloadBits\": 40, \"transmittedBits\": 216, \"rnti\": 1}")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record NrSpec(
        @Schema(
                description = "Uplink control, downlink control or broadcast.",
                allowableValues = {"uci", "dci", "pbch"})
        @Nullable
        String channel,

        @Schema(description = "A: the bits before the CRC. `pbch` always has 32.", minimum = "1", maximum = "1706")
        @Nullable
        Integer payloadBits,

        @Schema(description = "E: the bits after rate matching. `pbch` always has 864.", minimum = "1") @Nullable
        Integer transmittedBits,

        @Schema(description = "Masks the CRC of a `dci`; 0 if absent.", minimum = "0", maximum = "65535") @Nullable
        Integer rnti) {

    private static final int PBCH_PAYLOAD_BITS = 32;
    private static final int PBCH_TRANSMITTED_BITS = 864;

    static NrSpec echo(NrCode code) {
        return new NrSpec(
                code.channel().id(),
                code.payloadBits(),
                code.transmittedBits(),
                code.channel() == NrChannel.DCI ? code.rnti() : null);
    }

    NrCode resolve() {
        NrChannel kind = NrChannel.named(Names.required(
                "nr.channel", channel, "give uci (uplink), dci (downlink) or pbch, since each is coded differently"));
        boolean broadcast = kind == NrChannel.PBCH;
        int a = broadcast && payloadBits == null
                ? PBCH_PAYLOAD_BITS
                : Names.required("nr.payloadBits", payloadBits, "give A, the number of bits before the CRC");
        int e = broadcast && transmittedBits == null
                ? PBCH_TRANSMITTED_BITS
                : Names.required("nr.transmittedBits", transmittedBits, "give E, the number of bits sent");
        return NrCode.of(kind, a, e, Objects.requireNonNullElse(rnti, 0));
    }
}
