package io.polarpac.service.spec;

import io.polarpac.engine.InvalidInputException;
import io.polarpac.engine.code.BlockCode;
import io.polarpac.engine.code.Convolution;
import io.polarpac.engine.code.Crc;
import io.polarpac.engine.code.PolarCode;
import io.polarpac.engine.code.Preset;
import io.polarpac.engine.code.RateProfile;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a {@link CodeSpec} into a code. The engine checks the values; this checks which fields may stand together. */
final class CodeResolver {
    private final CodeSpec spec;
    private final boolean emptyMeansAbsent;

    CodeResolver(CodeSpec spec) {
        this.spec = spec;
        // Some generated clients send every list that was not set as [].
        emptyMeansAbsent = Stream.of(spec.informationSet(), spec.frozenSet(), spec.reliabilityOrder(), spec.taps())
                        .filter(list -> list != null && list.isEmpty())
                        .count()
                > 1;
    }

    BlockCode resolve() {
        if (spec.nr() != null) {
            requireAgreement("nr", "preset", spec.preset(), null);
            return withoutConflicts("nr", spec.nr().resolve());
        }
        if (spec.preset() != null) {
            return withoutConflicts(
                    "preset", reordered(Preset.named(spec.preset()).code()));
        }
        return spelledOut();
    }

    private PolarCode spelledOut() {
        PolarCode.Builder builder = PolarCode.builder(Names.required(
                "n", spec.n(), "give the code's length, or a preset such as \"pac-128-64\", or an nr object"));
        ifGiven(spec.k(), builder::payloadBits);
        ifGiven(spec.profile(), name -> builder.profile(RateProfile.named(name)));
        ifGiven(given(spec.informationSet()), positions -> builder.informationSet(array(positions)));
        ifGiven(given(spec.frozenSet()), positions -> builder.frozenSet(array(positions)));
        ifGiven(spec.informationMask(), builder::informationMask);
        ifGiven(spec.informationMaskHex(), builder::informationMaskHex);
        ifGiven(given(spec.reliabilityOrder()), positions -> builder.reliabilityOrder(array(positions)));
        ifGiven(convolution(), builder::convolution);
        ifGiven(spec.crc(), name -> builder.crc(Crc.named(name)));
        ifGiven(spec.designEbN0Db(), builder::designEbN0Db);
        ifGiven(spec.designErasureProbability(), builder::designErasureProbability);
        return inGivenOrder(builder);
    }

    /** A preset fixes the set of codewords, and leaves open how they are labelled and sent. */
    private PolarCode reordered(PolarCode preset) {
        return inGivenOrder(PolarCode.builder(preset.n())
                .informationSet(preset.informationSet())
                .precoder(preset.precoder())
                .designEbN0Db(preset.designEbN0Db()));
    }

    private PolarCode inGivenOrder(PolarCode.Builder builder) {
        ifGiven(spec.systematic(), builder::systematic);
        ifGiven(spec.bitReversed(), builder::bitReversed);
        return builder.build();
    }

    private @Nullable Convolution convolution() {
        List<Integer> taps = given(spec.taps());
        if (spec.convolution() == null) {
            return taps == null ? null : Convolution.ofTaps(array(taps));
        }
        if (taps != null) {
            throw new InvalidInputException("taps", "The code has both convolution and taps; give one of them");
        }
        return Convolution.ofOctal(spec.convolution());
    }

    /** Beside a preset or nr, a field may only repeat what the echo says. */
    private BlockCode withoutConflicts(String source, BlockCode code) {
        CodeSpec echo = CodeSpec.echo(code);
        requireAgreement(source, "n", spec.n(), echo.n());
        requireAgreement(source, "k", spec.k(), echo.k());
        requireAgreement(source, "profile", spec.profile(), null);
        requireAgreement(source, "informationSet", given(spec.informationSet()), echo.informationSet());
        requireAgreement(source, "frozenSet", given(spec.frozenSet()), null);
        requireAgreement(source, "informationMask", spec.informationMask(), null);
        requireAgreement(source, "informationMaskHex", spec.informationMaskHex(), null);
        requireAgreement(source, "reliabilityOrder", given(spec.reliabilityOrder()), null);
        requireAgreement(source, "convolution", spec.convolution(), null);
        requireAgreement(source, "taps", given(spec.taps()), echo.taps());
        requireAgreement(source, "crc", spec.crc(), echo.crc());
        requireAgreement(source, "systematic", spec.systematic(), echo.systematic());
        requireAgreement(source, "bitReversed", spec.bitReversed(), echo.bitReversed());
        requireAgreement(source, "designEbN0Db", spec.designEbN0Db(), echo.designEbN0Db());
        requireAgreement(source, "designErasureProbability", spec.designErasureProbability(), null);
        return code;
    }

    private static void requireAgreement(String source, String field, @Nullable Object given, @Nullable Object fixed) {
        if (given != null && !Objects.equals(given, fixed)) {
            throw new InvalidInputException(
                    field,
                    "%s is %s, which conflicts with %s; leave %s out, or describe the code in full without %s"
                            .formatted(field, Names.quote(given.toString()), source, field, source));
        }
    }

    private @Nullable List<Integer> given(@Nullable List<Integer> list) {
        return list != null && list.isEmpty() && emptyMeansAbsent ? null : list;
    }

    private static int[] array(List<Integer> list) {
        return list.stream().mapToInt(Integer::intValue).toArray();
    }

    private static <T> void ifGiven(@Nullable T value, Consumer<T> use) {
        if (value != null) {
            use.accept(value);
        }
    }
}
