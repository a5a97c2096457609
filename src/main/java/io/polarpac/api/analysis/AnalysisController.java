package io.polarpac.api.analysis;

import io.polarpac.api.http.Upload;
import io.polarpac.engine.analysis.AnalysisMethod;
import io.polarpac.engine.channel.Channel;
import io.polarpac.engine.code.BlockCode;
import io.polarpac.service.analysis.Analysis;
import io.polarpac.service.analysis.AnalysisService;
import io.polarpac.service.spec.Codes;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Analysis", description = "What polarization makes of a channel, and the metric that a decoder will see.")
class AnalysisController {
    private final Codes codes;
    private final AnalysisService service;

    AnalysisController(Codes codes, AnalysisService service) {
        this.codes = codes;
        this.service = service;
    }

    @PostMapping("/v1/analysis")
    @Operation(
            operationId = "analyzeCode",
            summary = "Analyse a code on a channel",
            description = "Gives capacity, varentropy, cutoff rate and pruning threshold for each bit channel, and the"
                    + " polarization tree with the mean and variance of the correct path's metric at every node.")
    @ApiResponse(responseCode = "200", description = "The analysis.")
    AnalysisResponse analyse(@RequestBody AnalysisRequest request, HttpServletRequest http) {
        BlockCode code = codes.resolve(request.code());
        Channel channel = request.resolveChannel(code);
        AnalysisMethod method = request.resolveMethod(channel);
        double pruneProbability = request.resolvePruneProbability();
        Analysis analysis = service.analyse(
                code, channel, method, request.sample(), Upload.of(http).ticket());
        return AnalysisResponse.of(code, channel, method, pruneProbability, analysis);
    }
}
