package io.polarpac.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table of measurements that stands in a Markdown page between {@code <!-- name -->} and {@code <!-- end -->}. */
public final class Table {
    private final String name;
    private final List<String> lines = new ArrayList<>();

    public Table(String name, Object... heading) {
        this.name = name;
        List<String> cells = cells(heading);
        row(cells).row(Collections.nCopies(cells.size(), "---"));
    }

    @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not a declared dependency
    public static String format(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    /** An error rate, as 1.2e-3. */
    public static String rate(double value) {
        return format("%.1e", value).replaceFirst("e\\+?(-?)0", "e$1");
    }

    /** A list among the cells stands for its elements. */
    public Table row(Object... cells) {
        lines.add(cells(cells).stream().collect(Collectors.joining(" | ", "| ", " |\n")));
        return this;
    }

    /** The page with this table in its place. */
    public String placeIn(String page) {
        String opening = "<!-- " + name + " -->\n";
        int start = page.indexOf(opening);
        int end = page.indexOf("<!-- end -->", start);
        if (start < 0 || end < 0) {
            throw new IllegalStateException("the page has no place for the table " + name);
        }
        return page.substring(0, start) + opening + String.join("", lines) + page.substring(end);
    }

    public void writeTo(Path page) throws IOException {
        Files.writeString(page, placeIn(Files.readString(page)));
    }

    private static List<String> cells(Object... cells) {
        return Stream.of(cells)
                .flatMap(cell -> cell instanceof List<?> list ? list.stream() : Stream.of(cell))
                .map(String::valueOf)
                .toList();
    }
}
