package io.polarpac.api.simulation;

import io.polarpac.engine.InvalidInputException;
import io.polarpac.service.simulation.Simulation;
import io.polarpac.service.simulation.Simulations;
import io.polarpac.service.spec.Names;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

/** A sweep's counts as live events and as files. */
@RestController
@RequestMapping(SimulationController.PATH)
@Tag(name = "Simulations")
@ApiResponse(responseCode = "503", description = "The database does not answer; jobs are paused")
class ResultsController {
    private static final int MOST_OVERLAYS = 7;

    private final Simulations simulations;
    private final EventStreams streams;
    private final JsonMapper json;

    ResultsController(Simulations simulations, EventStreams streams, JsonMapper json) {
        this.simulations = simulations;
        this.streams = streams;
        this.json = json;
    }

    @GetMapping("/{id}/events")
    @Operation(
            operationId = "watchSimulation",
            summary = "Follow a sweep",
            description = "The data of each event is the whole simulation: one at once, then at most two a second. The"
                    + " stream closes after the event in which the job has ended.")
    @ApiResponse(
            responseCode = "200",
            description = "Server-sent events",
            content = @Content(mediaType = "text/event-stream", schema = @Schema(type = "string")))
    @ApiResponse(responseCode = "404", description = "No such simulation")
    @ApiResponse(responseCode = "429", description = "Too many streams are open")
    void events(
            @Parameter(description = SimulationController.ID) @PathVariable String id,
            HttpMethod method,
            HttpServletResponse response) {
        if (method.equals(HttpMethod.HEAD)) {
            // Nothing is written for a HEAD, so a stream would never notice that its client has gone.
            simulations.revision(id);
            response.setContentType(MediaType.TEXT_EVENT_STREAM_VALUE);
        } else {
            streams.stream(id, response);
        }
    }

    @GetMapping("/{id}/export")
    @Operation(
            operationId = "exportSimulation",
            summary = "Save a sweep as a file",
            description = "The counts so far. Every format carries the full settings, the seed and the version.")
    @ApiResponse(
            responseCode = "200",
            description = "The file",
            content = {
                @Content(mediaType = "text/csv", schema = @Schema(type = "string")),
                @Content(mediaType = "text/plain", schema = @Schema(type = "string")),
                @Content(mediaType = "image/svg+xml", schema = @Schema(type = "string"))
            })
    @ApiResponse(responseCode = "400", description = "There is no such format or decoder, or the overlays do not fit")
    @ApiResponse(responseCode = "404", description = "No such simulation")
    ResponseEntity<String> export(
            @Parameter(description = SimulationController.ID) @PathVariable String id,
            @Parameter(
                            description = "A table, AFF3CT's result trace or a plot",
                            schema =
                                    @Schema(
                                            allowableValues = {"csv", "aff3ct", "svg"},
                                            defaultValue = "csv"))
                    @RequestParam(defaultValue = "csv")
                    String format,
            @Parameter(
                            description =
                                    "Only this decoder's curve, numbered from 0. AFF3CT's plotter takes one curve a file",
                            schema = @Schema(type = "integer", minimum = "0"))
                    @RequestParam(required = false)
                    @Nullable
                    Integer decoder,
            @Parameter(
                            description =
                                    "For svg: the ids of up to 7 more simulations on the same channel axis, to draw too",
                            array = @ArraySchema(maxItems = MOST_OVERLAYS, schema = @Schema(type = "string")))
                    @RequestParam(required = false)
                    @Nullable
                    List<String> with) {
        ExportFormat chosen = Names.parse("format", format, ExportFormat.class);
        Report report = report(simulations.find(id), decoder);
        ContentDisposition file = ContentDisposition.attachment()
                .filename(chosen.fileName(report))
                .build();
        return ResponseEntity.ok()
                .contentType(chosen.mediaType())
                .header(HttpHeaders.CONTENT_DISPOSITION, file.toString())
                .body(chosen.write(with == null ? List.of(report) : overlaid(report, with, chosen)));
    }

    private List<Report> overlaid(Report first, List<String> others, ExportFormat format) {
        if (format != ExportFormat.SVG && !others.isEmpty()) {
            throw new InvalidInputException(
                    "with", "with applies to format svg only; export each simulation by itself");
        }
        if (others.size() > MOST_OVERLAYS) {
            throw new InvalidInputException(
                    "with", "with has " + others.size() + " ids; a plot takes up to " + MOST_OVERLAYS);
        }
        List<Report> reports = new ArrayList<>(List.of(first));
        for (String id : others) {
            Report other = report(simulations.find(id), null);
            if (!other.axisTitle().equals(first.axisTitle())) {
                throw new InvalidInputException(
                        "with",
                        "with names simulation %s, whose axis is %s; this plot's is %s"
                                .formatted(id, other.axisTitle(), first.axisTitle()));
            }
            reports.add(other);
        }
        return reports;
    }

    private Report report(Simulation simulation, @Nullable Integer decoder) {
        SimulationResponse response = SimulationResponse.of(simulation);
        List<Curve> curves = response.curves();
        if (decoder != null && (decoder < 0 || decoder >= curves.size())) {
            throw new InvalidInputException(
                    "decoder", "decoder is " + decoder + "; this simulation has decoders 0 to " + (curves.size() - 1));
        }
        return new Report(
                response,
                decoder == null ? curves : List.of(curves.get(decoder)),
                simulation.sweep().code(),
                simulation.sweep().definition().channel(),
                json.writeValueAsString(response.request().withoutName()));
    }
}
