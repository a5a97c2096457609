package io.polarpac.service.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.polarpac.engine.InvalidInputException;
import io.polarpac.engine.code.BlockCode;
import io.polarpac.engine.code.Preset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

class CodeSpecTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'k':4,'profile':'rm','convolution':'5'",
                "'informationSet':[7,6,5,3],'taps':[1,0,1,0]",
                "'frozenSet':[0,1,2,4],'convolution':'5'",
                "'informationMask':'00010111','convolution':'5'",
                "'informationMaskHex':'17','convolution':'5'",
                "'k':4,'reliabilityOrder':[7,6,5,3,4,2,1,0],'convolution':'5'",
                "'k':4,'profile':'5g','convolution':'5','informationSet':[],'frozenSet':[],'taps':[]"
            })
    void everyWayOfGivingOneCodeHasOneEcho(String fields) {
        CodeSpec echo = CodeSpec.echo(resolve("{'n':8," + fields + "}"));
        assertThat(echo.k()).isEqualTo(4);
        assertThat(echo.informationSet()).containsExactly(3, 5, 6, 7);
        assertThat(echo.taps()).containsExactly(1, 0, 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'preset':'pac-64-32','bitReversed':true}",
                "{'n':4,'frozenSet':[]}",
                "{'n':64,'k':20,'profile':'ga','designEbN0Db':1.25,'crc':'0x43','systematic':true}",
                "{'n':64,'k':20,'profile':'bec','designErasureProbability':0.3,'crc':'CRC8'}",
                "{'nr':{'channel':'dci','payloadBits':12,'transmittedBits':108,'rnti':65535}}",
                "{'nr':{'channel':'uci','payloadBits':13,'transmittedBits':300}}",
                "{'nr':{'channel':'uci','payloadBits':1013,'transmittedBits':3001}}",
                "{'nr':{'channel':'pbch'}}"
            })
    void anEchoResolvesToTheSameCode(String json) {
        BlockCode code = resolve(json);
        assertThat(resolve(JsonMapper.shared().writeValueAsString(CodeSpec.echo(code))))
                .isEqualTo(code);
    }

    @ParameterizedTest
    @EnumSource
    void aPresetResolvesToItsCode(Preset preset) {
        assertThat(resolve("{'preset':'" + preset.id() + "'}")).isEqualTo(preset.code());
    }

    @Test
    void aPresetTakesAnotherOrder() {
        assertThat(resolve("{'preset':'pac-64-32','bitReversed':true}")
                        .motherCode()
                        .bitReversed())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {}                                                    | n
            {'preset':'pac-128-64','n':64}                        | n
            {'preset':'pac-128-64','crc':'CRC8'}                  | crc
            {'preset':'pac-128-64','nr':{'channel':'pbch'}}       | preset
            {'nr':{'channel':'pbch'},'bitReversed':true}          | bitReversed
            {'nr':{'payloadBits':40,'transmittedBits':216}}       | nr.channel
            {'nr':{'channel':'dci','payloadBits':40}}             | nr.transmittedBits
            {'n':8,'k':4,'profile':'rm','convolution':'5','taps':[1]} | taps
            {'n':8,'k':4,'profile':'rm','taps':[]}                | taps
            """)
    void fieldsThatAreMissingOrClashAreNamed(String json, String field) {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> resolve(json))
                .withMessageContaining(field)
                .satisfies(e -> assertThat(e.field()).isEqualTo(field));
    }

    private static BlockCode resolve(String json) {
        return JsonMapper.shared()
                .readValue(json.replace('\'', '"'), CodeSpec.class)
                .resolve();
    }
}
