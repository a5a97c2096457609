package io.polarpac.benchmark.paper;

import io.polarpac.benchmark.PublishedFigures;
import java.util.List;

/** The numbers that the paper prints. */
final class PaperFigures {
    private PaperFigures() {}

    /** The row of a table of sort counts that the given decoder of the request reproduces, from 0 dB on. */
    static List<Double> sorts(String request, int decoder) {
        return read(request + "." + decoder);
    }

    /** The mean metrics of the PAC(64,32) tree, in pre-order. */
    static List<Double> tree() {
        return read("tree-pac-64-32");
    }

    private static List<Double> read(String key) {
        return PublishedFigures.read("/paper/figures.properties", key).stream()
                .map(Double::valueOf)
                .toList();
    }
}
