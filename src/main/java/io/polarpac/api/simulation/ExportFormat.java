package io.polarpac.api.simulation;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.springframework.http.MediaType;

/** The files that a simulation can be saved as. */
enum ExportFormat {
    CSV("text/csv", "csv"),
    AFF3CT("text/plain", "txt"),
    SVG("image/svg+xml", "svg");

    private final String mediaType;
    private final String extension;

    ExportFormat(String mediaType, String extension) {
        this.mediaType = mediaType;
        this.extension = extension;
    }

    MediaType mediaType() {
        return new MediaType(MediaType.valueOf(mediaType), StandardCharsets.UTF_8);
    }

    String fileName(Report report) {
        return "polarpac-" + report.simulation().id() + "." + extension;
    }

    /** Only the plot takes more than one report. */
    String write(List<Report> reports) {
        return switch (this) {
            case CSV -> CsvExport.write(reports.getFirst());
            case AFF3CT -> Aff3ctExport.write(reports.getFirst());
            case SVG -> FerPlot.write(reports);
        };
    }
}
