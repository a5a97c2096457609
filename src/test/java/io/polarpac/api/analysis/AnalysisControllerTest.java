package io.polarpac.api.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.polarpac.api.ServiceTest;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class AnalysisControllerTest extends ServiceTest {
    @Test
    void givesThePapersTreeInDecodingOrder() {
        JsonNode answer = analyse("'code': {'preset': 'pac-64-32'}, 'channel': {'type': 'awgn', 'ebN0Db': 4}")
                .ok();
        JsonNode tree = answer.get("tree");

        assertThat(answer.get("method").asString()).isEqualTo("ga");
        assertThat(answer.get("timeSteps").asInt()).isEqualTo(22);
        assertThat(tree).hasSize(23);
        assertThat(number(tree.get(0), "capacity")).isCloseTo(0.7944, within(1e-4));
        assertThat(tree.valueStream()
                        .map(node -> node.get("kind").asString())
                        .filter(kind -> !kind.equals("branch"))
                        .collect(Collectors.joining(" ")))
                .isEqualTo("rate-0 rate-0 spc rate-0 spc spc type-i rep rate-1 rep spc rate-1");
        assertThat(number(answer.get("bitChannels").get(63), "pathMetric")).isCloseTo(64 * 0.7944, within(0.05));
        assertThat(answer.findValue("sampleMean")).isNull();
    }

    @Test
    void anErasureChannelWorkedByHand() {
        JsonNode answer = analyse("""
                        'code': {'n': 2, 'informationSet': [1]}, 'channel': {'type': 'bec', 'probability': 0.5},
                        'pruneProbability': 0.03""").ok();
        JsonNode good = answer.get("bitChannels").get(1);

        assertThat(answer.get("method").asString()).isEqualTo("exact");
        assertThat(answer.findValuesAsString("information")).containsExactly("false", "true");
        assertThat(number(good, "capacity")).isCloseTo(0.75, within(1e-12));
        assertThat(number(good, "varentropy")).isCloseTo(0.1875, within(1e-12));
        assertThat(number(good, "cutoffRate")).isCloseTo(0.678072, within(1e-6));
        assertThat(number(good, "pruneThreshold")).isCloseTo(2.5, within(1e-12));
        assertThat(number(good, "pathMetric")).isCloseTo(1, within(1e-12));
        assertThat(number(answer, "chebyshevBound")).isCloseTo(0.1875 / (3.25 * 3.25), within(1e-12));
        assertThat(number(answer, "normalApproximationFer")).isCloseTo(0.5, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'preset': 'pac-64-32'}                                              | {'ebN0Db': 2.5}                       | ga
            {'preset': 'pac-64-32'}                                              | {'type': 'bsc', 'probability': 0.06}  | tal-vardy
            {'nr': {'channel': 'uci', 'payloadBits': 12, 'transmittedBits': 54}} | {'type': 'bec', 'probability': 0.4}   | exact
            {'nr': {'channel': 'uci', 'payloadBits': 20, 'transmittedBits': 48}} | {'ebN0Db': 2}                         | tal-vardy
            {'nr': {'channel': 'uci', 'payloadBits': 20, 'transmittedBits': 70}} | {'ebN0Db': 2}                         | ga
            """)
    void theSampledMetricMeetsThePredictedOne(String code, String channel, String method) {
        JsonNode answer = analyse("'code': %s, 'channel': %s, 'method': '%s', 'sample': {'seed': 1}"
                        .formatted(code, channel, method))
                .ok();

        assertThat(answer.at("/sample/frames").asInt()).isEqualTo(10_000);
        for (String part : new String[] {"bitChannels", "tree"}) {
            assertThat(answer.get(part)).isNotEmpty().allSatisfy(entry -> {
                assertThat(number(entry, "sampleMean")).isCloseTo(number(entry, "capacity"), within(0.03));
                assertThat(number(entry, "sampleVariance")).isCloseTo(number(entry, "varentropy"), within(0.1));
            });
        }
        JsonNode last = answer.get("bitChannels").get(63);
        assertThat(number(last, "samplePathMetric")).isCloseTo(number(last, "pathMetric"), withinPercentage(1));
    }

    @Test
    void theEchoRepeatsTheAnswerWithItsDefaultsAndDrawnSeed() {
        JsonNode first = analyse("'code': {'preset': 'pac-128-99'}, 'sample': {'frames': 20}")
                .ok();
        ObjectNode echo =
                ((ObjectNode) first.deepCopy()).retain("code", "channel", "method", "pruneProbability", "sample");

        assertThat(first.at("/channel/ebN0Db").asDouble()).isEqualTo(3.5);
        assertThat(post("/v1/analysis", echo).ok()).isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource({"32768, ga, 30", "64, ga-fit, -100", "64, tal-vardy, 100"})
    void extremesGiveNumbersOnly(int n, String method, double ebN0Db) {
        Reply reply = analyse("""
                'code': {'n': %d, 'k': 32, 'profile': 'ga'}, 'channel': {'ebN0Db': %s}, 'method': '%s',
                'pruneProbability': 1e-320, 'sample': {'frames': 2}""".formatted(n, ebN0Db, method));

        assertThat(reply.ok().get("bitChannels").size()).isEqualTo(n);
        assertThat(reply.body()).doesNotContain("NaN", "Infinity");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'method': 'exact'                                        | use ga or ga-fit or tal-vardy
            'method': 'chung'                                        | ga, ga-fit, tal-vardy, exact
            'pruneProbability': 0                                    | pruneProbability is 0.0
            'sample': {'frames': 1}                                  | sample.frames is 1
            'sample': {'frames': 16277}                              | from 2 to 16276
            'channel': {'type': 'awgn', 'snr': 2}                    | esN0Db
            'channel': {'type': 'bsc', 'probability': 0.7}           | probability is 0.7
            """)
    void refusesWithTheCause(String fields, String cause) {
        assertThat(analyse("'code': {'preset': 'pac-1024-512'}, " + fields).problem(400))
                .contains(cause);
    }

    @Test
    void needsACode() {
        assertThat(analyse("").problem(400)).contains("code is missing");
    }

    private Reply analyse(String fields) {
        return post("/v1/analysis", "{" + fields.replace('\'', '"') + "}");
    }

    private static double number(JsonNode object, String field) {
        return object.required(field).doubleValue();
    }
}
