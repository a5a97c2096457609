package io.polarpac.benchmark.paper;

import static io.polarpac.benchmark.Table.format;

import io.polarpac.benchmark.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** The tables that come from {@code POST /v1/analysis}. */
final class AnalysisTables {
    private final Experiments experiments;

    AnalysisTables(Experiments experiments) {
        this.experiments = experiments;
    }

    Table tree() {
        JsonNode atFour = experiments.analysis("tree-pac-64-32").get("tree");
        JsonNode asStated = experiments.analysis("metric-pac-64-32").get("tree");
        List<Double> paper = PaperFigures.tree();
        Table table = new Table("tree", "Bits", "Kind", "Paper", "4.0 dB", "4.0 dB, sampled", "2.5 dB");
        for (int i = 0; i < atFour.size(); i++) {
            JsonNode node = atFour.get(i);
            int offset = node.get("offset").asInt();
            table.row(
                    offset + "–" + (offset + node.get("size").asInt() - 1),
                    node.get("kind").asString(),
                    format("%.4f", paper.get(i)),
                    format("%.4f", node.get("capacity").asDouble()),
                    format("%.4f", node.get("sampleMean").asDouble()),
                    format("%.4f", asStated.get(i).get("capacity").asDouble()));
        }
        return table;
    }

    Table timeSteps() {
        return new Table("time-steps", "Code", "Paper", "Polarpac")
                .row("PAC(64,32)", 22, experiments.analysis("metric-pac-64-32").get("timeSteps"))
                .row(
                        "PAC(128,64)",
                        38,
                        experiments.analysis("metric-pac-128-64").get("timeSteps"))
                .row("PAC(128,99)", 28, experiments.analysis("tree-pac-128-99").get("timeSteps"))
                .row(
                        "PAC(1024,512)",
                        162,
                        experiments.analysis("metric-pac-1024-512").get("timeSteps"));
    }

    Table pathMetrics() {
        return new Table(
                        "path-metrics",
                        "Code",
                        "N/4 bits",
                        "N/2 bits",
                        "3N/4 bits",
                        "N bits",
                        "Mean variance: information bits",
                        "Frozen bits")
                .row("PAC(64,32)", pathMetric("metric-pac-64-32"))
                .row("PAC(128,64)", pathMetric("metric-pac-128-64"))
                .row("PAC(128,64), `ga` profile", pathMetric("metric-pac-128-64-ga"))
                .row("PAC(1024,512)", pathMetric("metric-pac-1024-512"));
    }

    /** Information bits of PAC(128,64), evenly spaced from the least to the most reliable. */
    Table fits() {
        JsonNode integrals = experiments.analysis("metric-pac-128-64").get("bitChannels");
        JsonNode fits = experiments.analysis("fits-pac-128-64").get("bitChannels");
        List<JsonNode> bits = integrals
                .valueStream()
                .filter(bit -> bit.get("information").asBoolean())
                .sorted(Comparator.comparingDouble(bit -> -bit.get("varentropy").asDouble()))
                .toList();
        Table table = new Table("fits", "Bit", "Varentropy: integral", "Fit", "m_i at 1e-6: integral", "Fit");
        for (int rank = 0; rank < bits.size(); rank += 8) {
            JsonNode bit = bits.get(rank);
            JsonNode fitted = fits.get(bit.get("index").asInt());
            table.row(
                    bit.get("index"),
                    Table.rate(bit.get("varentropy").asDouble()),
                    Table.rate(fitted.get("varentropy").asDouble()),
                    format("%.2f", bit.get("pruneThreshold").asDouble()),
                    format("%.2f", fitted.get("pruneThreshold").asDouble()));
        }
        return table;
    }

    private List<String> pathMetric(String request) {
        JsonNode bits = experiments.analysis(request).get("bitChannels");
        List<String> cells = new ArrayList<>();
        IntStream.rangeClosed(1, 4)
                .mapToObj(quarter -> bits.get(quarter * bits.size() / 4 - 1))
                .forEach(bit -> cells.add(format(
                        "%.2f / %.2f",
                        bit.get("pathMetric").asDouble(),
                        bit.get("samplePathMetric").asDouble())));
        for (boolean information : List.of(true, false)) {
            cells.add(format(
                    "%.4f / %.4f", mean(bits, information, "varentropy"), mean(bits, information, "sampleVariance")));
        }
        return cells;
    }

    private static double mean(JsonNode bits, boolean information, String field) {
        return bits.valueStream()
                .filter(bit -> bit.get("information").asBoolean() == information)
                .mapToDouble(bit -> bit.get(field).asDouble())
                .average()
                .orElseThrow();
    }
}
