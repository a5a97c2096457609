package io.polarpac.benchmark.curves;

import io.polarpac.benchmark.Table;
import io.polarpac.benchmark.curves.PublishedCurve.Point;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Simulates every published point, prints each, rewrites the table of docs/validation.md and fails if a point
 * disagrees. Given names of {@link PublishedCurve}s, it runs only those and leaves the page alone.
 */
public final class Validate {
    /** With twice the published frames, the sampling error is mostly that of the published count. */
    private static final int OVERSAMPLING = 2;

    private Validate() {}

    public static void main(String[] args) throws IOException {
        List<PublishedCurve> curves = args.length == 0
                ? List.of(PublishedCurve.values())
                : Arrays.stream(args).map(PublishedCurve::valueOf).toList();
        Table table = new Table(
                "curves",
                "Code and decoder",
                "Points that agree",
                "Least p",
                "Errors ÷ published: like for like",
                "Default",
                "Last point",
                "Published FER",
                "Like for like");
        boolean agree = true;
        for (PublishedCurve curve : curves) {
            List<Comparison> points = curve.points().parallelStream()
                    .map(point -> Comparison.measure(curve, point, OVERSAMPLING * point.frames()))
                    .toList();
            System.out.println(curve + ", " + curve.file());
            points.forEach(point -> System.out.println("  " + point + (point.agrees() ? "" : "  DISAGREES")));
            agree &= points.stream().allMatch(Comparison::agrees);
            table.row(row(curve, points));
        }
        if (args.length == 0) {
            table.writeTo(Path.of("docs/validation.md"));
        }
        System.exit(agree ? 0 : 1);
    }

    private static List<String> row(PublishedCurve curve, List<Comparison> points) {
        Comparison last = points.getLast();
        return List.of(
                curve.title(),
                points.stream().filter(Comparison::agrees).count() + " of " + points.size(),
                Table.format(
                        "%.2g",
                        points.stream().mapToDouble(Comparison::pValue).min().orElseThrow()),
                ratio(points, Comparison::likeForLike),
                ratio(points, Comparison::byDefault),
                last.published().at() + (curve == PublishedCurve.ERASURE_1024 ? "" : " dB"),
                Table.rate(last.published().fer()),
                Table.rate(last.likeForLike().fer()));
    }

    /** The ratio of all errors on equal frames, with its 95% margin, where the published FER is under 0.1. */
    private static String ratio(List<Comparison> points, Function<Comparison, Point> count) {
        List<Comparison> low =
                points.stream().filter(point -> point.published().fer() < 0.1).toList();
        double published = low.stream()
                .mapToDouble(point -> point.published().frameErrors())
                .sum();
        double ours = low.stream()
                .mapToDouble(point -> count.apply(point).frameErrors())
                .sum();
        double ratio = ours / OVERSAMPLING / published;
        return Table.format("%.2f ± %.2f", ratio, 1.96 * ratio * Math.sqrt(1 / published + 1 / ours));
    }
}
