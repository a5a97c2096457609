package io.polarpac.api.simulation;

import static io.polarpac.api.simulation.SweepClient.count;
import static io.polarpac.api.simulation.SweepClient.counts;
import static io.polarpac.api.simulation.SweepClient.point;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.polarpac.api.ServiceTest;
import io.polarpac.engine.channel.Channel;
import io.polarpac.engine.code.BlockCode;
import io.polarpac.engine.code.Preset;
import io.polarpac.engine.decoder.DecoderFactory;
import io.polarpac.engine.decoder.DecoderSettings;
import io.polarpac.engine.decoder.DecoderType;
import io.polarpac.engine.montecarlo.ChunkRunner;
import io.polarpac.engine.montecarlo.Tally;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What a sweep counts and reports. */
class SweepResultsTest extends ServiceTest {
    private final SweepClient client = new SweepClient(this);

    @Test
    void eachPointHasTheEnginesCountsForItsFirstFramesAndStopsByItsOwnRule() {
        JsonNode simulation = client.run("""
                {"code": {"preset": "pac-64-32"},
                 "decoders": [{"type": "sc"}, {"type": "vpscl", "listSize": 8}, {"type": "fano"}, {"type": "stack"}],
                 "channel": {"type": "awgn", "ebN0Db": [2, 1]},
                 "stop": {"frameErrors": 40, "minFrames": 200}, "seed": 7}""");

        BlockCode code = Preset.PAC_64_32.code();
        List<DecoderSettings> decoders = List.of(
                DecoderSettings.of(DecoderType.SC),
                DecoderSettings.of(DecoderType.VPSCL).withListSize(8),
                DecoderSettings.of(DecoderType.FANO),
                DecoderSettings.of(DecoderType.STACK));
        for (int decoder = 0; decoder < decoders.size(); decoder++) {
            for (int number = 0; number < 2; number++) {
                JsonNode point = point(simulation, decoder, number);
                Channel channel = Channel.Awgn.ofEbN0Db(2 - number, code.rate());
                ChunkRunner engine = new ChunkRunner(
                        code, channel, 7, List.of(DecoderFactory.of(code, decoders.get(decoder), channel)));
                long frames = point.get("frames").asLong();
                assertReports(point, engine.run(0, frames, () -> false).getFirst());
                assertThat(point.get("stopReason").asString()).isEqualTo("frame-errors");
                assertThat(point.get("frameErrors").asLong()).isGreaterThanOrEqualTo(40);
                assertThat(frames).isGreaterThanOrEqualTo(200);
                if (frames > 200) {
                    assertThat(engine.run(0, frames * 49 / 50, () -> false)
                                    .getFirst()
                                    .frameErrors())
                            .isLessThan(40);
                }
            }
        }
        assertThat(count(simulation, 0, 0, "frames")).isLessThan(count(simulation, 1, 0, "frames"));
        assertThat(count(simulation, 1, 0, "mlErrors")).isBetween(1L, count(simulation, 1, 0, "frameErrors"));
        assertThat(simulation.get("progress").asDouble()).isOne();
        assertThat(simulation.has("secondsLeft")).isFalse();
    }

    @Test
    void theEchoOfAJobWithADrawnSeedGivesTheSameCounts() {
        JsonNode first = client.run("""
                {"code": {"n": 32, "k": 10, "profile": "ga", "crc": "CRC6"},
                 "decoders": [{"type": "adaptive"}, {"type": "vpstack"}],
                 "channel": {"type": "awgn", "esN0Db": [-4]}, "stop": {"maxFrames": 777}}""");

        assertThat(first.get("seed").asLong()).isBetween(0L, (1L << 53) - 1);
        assertThat(first.at("/request/seed")).isEqualTo(first.get("seed"));
        assertThat(first.at("/request/code/informationSet")).hasSize(16);
        assertThat(count(first, 0, 0, "frames")).isEqualTo(777);
        assertThat(count(first, 0, 0, "undetectedErrors")).isBetween(1L, count(first, 0, 0, "frameErrors"));
        assertThat(point(first, 0, 0).get("stopReason").asString()).isEqualTo("max-frames");
        assertThat(point(first, 0, 0).get("ebN0Db").asDouble()).isCloseTo(1.0515, within(1e-4));
        JsonNode second = client.run(first.get("request"));
        assertThat(counts(second)).isEqualTo(counts(first));
        assertThat(second.get("request")).isEqualTo(first.get("request"));
    }

    @Test
    void aSweepFarIntoCleanChannelsStopsAtTheFloor() {
        JsonNode simulation = client.run("""
                {"code": {"preset": "pac-64-32"}, "decoders": [{"type": "sc"}],
                 "channel": {"ebN0Db": [0, 9, 10]}, "stop": {"frameErrors": 100, "ferFloor": 1e-3}, "seed": 1}""");

        assertThat(simulation.at("/curves/0/points").findValuesAsString("stopReason"))
                .containsExactly("frame-errors", "fer-floor", "skipped");
        JsonNode clean = point(simulation, 0, 1);
        assertThat(clean.get("frames").asLong()).isEqualTo(3700);
        assertThat(clean.get("ferLow").asDouble()).isZero();
        assertThat(clean.get("ferHigh").asDouble()).isCloseTo(1 - Math.pow(0.025, 1 / 3700.0), within(1e-9));
        assertThat(count(simulation, 0, 2, "frames")).isZero();
        assertThat(point(simulation, 0, 2).has("fer")).isFalse();
    }

    @Test
    void aRepetitionCodeHasItsKnownErrorRatesOnBecAndBsc() {
        String request = """
                {"code": {"n": 4, "informationSet": [3]}, "decoders": [{"type": "sc"}],
                 "channel": {"type": "%s", "probability": [0, 0.4]}, "stop": {"maxFrames": 20000}, "seed": 3}""";
        double allErased = Math.pow(0.4, 4);
        double mostFlipped = Math.pow(0.4, 4) + 4 * Math.pow(0.4, 3) * 0.6;
        double halfFlipped = 6 * Math.pow(0.4 * 0.6, 2);

        JsonNode bec = client.run(request.formatted("bec"));
        JsonNode bsc = client.run(request.formatted("bsc"));

        assertThat(count(bec, 0, 0, "frameErrors") + count(bsc, 0, 0, "frameErrors"))
                .isZero();
        assertThat(point(bec, 0, 1).get("fer").asDouble()).isCloseTo(allErased / 2, within(0.003));
        assertThat(point(bsc, 0, 1).get("fer").asDouble()).isCloseTo(mostFlipped + halfFlipped / 2, within(0.013));
        assertThat(point(bsc, 0, 1).get("probability").asDouble()).isEqualTo(0.4);
    }

    @Test
    void extremePointsRunOnAnNrCode() {
        JsonNode simulation = client.run("""
                {"code": {"nr": {"channel": "uci", "payloadBits": 20, "transmittedBits": 54}},
                 "decoders": [{"type": "fscl", "listSize": 4}, {"type": "fano", "maxVisits": 2000}],
                 "channel": {"ebN0Db": [60, -20]}, "stop": {"maxFrames": 50}, "seed": 1}""");

        for (int decoder = 0; decoder < 2; decoder++) {
            assertThat(count(simulation, decoder, 0, "frameErrors")).isZero();
            assertThat(count(simulation, decoder, 1, "frameErrors")).isEqualTo(50);
        }
    }

    @Test
    void theNormalApproximationSpansTheSweep() {
        JsonNode bound = client.run("""
                {"code": {"preset": "pac-128-64"}, "channel": {"ebN0Db": [2.919, 1.892]}, "stop": {"maxFrames": 1}}""").get("normalApproximation");

        assertThat(bound.get(0).get("fer").asDouble()).isCloseTo(1e-2, within(1e-4));
        assertThat(bound.get(bound.size() - 1).get("fer").asDouble()).isCloseTo(1e-4, within(1e-6));
        assertThat(bound.size()).isGreaterThan(10);
    }

    @Test
    void varentropyPruningWellUnderItsDesignPointGetsAWarningOnALongCode() {
        String request = """
                {"code": {"n": %d, "k": 64, "profile": "ga", "designEbN0Db": 2.5},
                 "channel": {"ebN0Db": [3, 1.5]}, "stop": {"maxFrames": 1},
                 "decoders": [{"type": "sc"}, {"type": "vpscl", "listSize": 2},
                              {"type": "vpscl", "listSize": 2, "designEbN0Db": 2}]}""";

        JsonNode warnings = client.run(request.formatted(2048)).get("warnings");

        assertThat(client.run(request.formatted(1024)).get("warnings")).isEmpty();
        assertThat(warnings).hasSize(1);
        assertThat(warnings.get(0).asString()).contains("decoders[1]", "2.5 dB", "1.5 dB", "designEbN0Db");
    }

    @Test
    void theTimeLimitEndsEachPoint() {
        JsonNode simulation = client.run("""
                {"code": {"preset": "pac-64-32"}, "channel": {"ebN0Db": [8, 9]},
                 "stop": {"maxFrames": 1e12, "maxSeconds": 0.3}}""");

        for (JsonNode point : simulation.at("/curves/0/points")) {
            assertThat(point.get("stopReason").asString()).isEqualTo("max-seconds");
            assertThat(point.get("seconds").asDouble()).isGreaterThanOrEqualTo(0.3);
        }
    }

    private static void assertReports(JsonNode point, Tally tally) {
        double frames = (double) tally.frames();
        assertThat(point.get("frameErrors").asLong()).isEqualTo(tally.frameErrors());
        assertThat(point.get("bitErrors").asLong()).isEqualTo(tally.bitErrors());
        assertThat(point.get("gaveUp").asLong()).isEqualTo(tally.gaveUp());
        assertThat(point.get("fer").asDouble())
                .isEqualTo(tally.frameErrors() / frames)
                .isStrictlyBetween(
                        point.get("ferLow").asDouble(), point.get("ferHigh").asDouble());
        assertThat(point.get("ber").asDouble()).isEqualTo(tally.bitErrors() / (32 * frames));
        assertThat(point.get("meanSorts").asDouble()).isEqualTo(tally.sorts() / frames);
        assertThat(point.get("meanSortedPaths").asDouble()).isEqualTo(tally.sortedPaths() / frames);
        assertThat(point.get("meanPrunedPaths").asDouble()).isEqualTo(tally.prunedPaths() / frames);
        assertThat(point.get("meanTimeSteps").asDouble()).isEqualTo(tally.timeSteps() / frames);
        assertThat(point.get("meanVisits").asDouble()).isEqualTo(tally.visits() / frames);
        assertThat(point.get("meanStackSize").asDouble()).isEqualTo(tally.stackSize() / frames);
        assertThat(point.get("framesPerSecond").asDouble()).isPositive();
        assertThat(point.get("ebN0Db").asDouble() - point.get("esN0Db").asDouble())
                .isCloseTo(3.0103, within(1e-4));
    }
}
