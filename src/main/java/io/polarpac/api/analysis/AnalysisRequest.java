package io.polarpac.api.analysis;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import io.polarpac.engine.analysis.AnalysisMethod;
import io.polarpac.engine.channel.Channel;
import io.polarpac.engine.code.BlockCode;
import io.polarpac.engine.decoder.DecoderSettings;
import io.polarpac.engine.decoder.DecoderType;
import io.polarpac.service.analysis.SampleSpec;
import io.polarpac.service.spec.ChannelSpec;
import io.polarpac.service.spec.CodeSpec;
import io.polarpac.service.spec.Names;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
        description =
                "A code and the channel to analyse it on. Without `channel`, that is AWGN at the code's design point.",
        example = "{\"code\": {\"preset\": \"pac-64-32\"}, \"channel\": {\"type\": \"awgn\", \"ebN0Db\": 4}}")
record AnalysisRequest(
        @Schema(requiredMode = REQUIRED) @Nullable CodeSpec code,
        @Nullable ChannelSpec channel,

        @Schema(
                description =
                        "`ga`: Gaussian approximation with exact integrals, the default for `awgn`. `ga-fit`: with"
                                + " the paper's fitted J and K. `tal-vardy`: degrading merges, for any channel and the default"
                                + " for `bsc`. `exact`: for `bec`, and its default.",
                allowableValues = {"ga", "ga-fit", "tal-vardy", "exact"})
        @Nullable
        String method,

        @Schema(description = "P_th for the pruning thresholds; 1e-6 if absent.", minimum = "0", maximum = "1")
        @Nullable
        Double pruneProbability,

        @Nullable SampleSpec sample) {

    Channel resolveChannel(BlockCode resolved) {
        return channel == null
                ? Channel.Awgn.ofEbN0Db(resolved.designEbN0Db(), resolved.rate())
                : channel.resolve(resolved.rate());
    }

    AnalysisMethod resolveMethod(Channel resolved) {
        return method == null
                ? AnalysisMethod.defaultFor(resolved)
                : Names.parse("method", method, AnalysisMethod.class);
    }

    /** With the default and the range of the decoder that uses it. */
    double resolvePruneProbability() {
        DecoderSettings vpscl = DecoderSettings.of(DecoderType.VPSCL);
        return (pruneProbability == null ? vpscl : vpscl.withPruneProbability(pruneProbability)).pruneProbability();
    }
}
