package io.polarpac.api.decode;

import io.polarpac.api.http.Upload;
import io.polarpac.api.security.ApiKeys;
import io.polarpac.service.decoding.DecodeMeters;
import io.polarpac.service.decoding.DecodeTask;
import io.polarpac.service.decoding.DecodingService;
import io.polarpac.service.limits.Limits;
import io.polarpac.service.spec.CodeSpec;
import io.polarpac.service.spec.DecoderSpec;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Decodes a request's frames, however they came, and streams a {@link DecodeResponse}. */
@Component
public final class DecodeResponder {
    private final DecodingService service;
    private final DecodeMeters meters;
    private final ApiKeys keys;
    private final Limits limits;
    private final JsonMapper mapper;

    DecodeResponder(DecodingService service, DecodeMeters meters, ApiKeys keys, Limits limits, JsonMapper mapper) {
        this.service = service;
        this.meters = meters;
        this.keys = keys;
        this.limits = limits;
        this.mapper = mapper;
    }

    /** Writes nothing until every frame is decoded, so any failure still gets its own status. */
    public void answer(DecodeTask task, HttpServletRequest request, HttpServletResponse response) throws IOException {
        long answerBytes = FrameWriter.estimateBytes(task);
        limits.requireAnswer(task.include().isEmpty() ? "llrs" : "include", answerBytes);

        long start = System.nanoTime();
        DecodingService.Result result = service.decode(task, Upload.of(request).ticket());
        if (!keys.isOwn(request)) {
            meters.record(task.settings().type(), result.frames(), System.nanoTime() - start);
        }

        JsonOutput out = new JsonOutput(response, answerBytes, limits.transferTime());
        out.ascii("{\"code\":").raw(mapper.writeValueAsBytes(CodeSpec.echo(task.code())));
        out.ascii(",\"decoder\":").raw(mapper.writeValueAsBytes(DecoderSpec.echo(task.settings(), task.code())));
        if (!result.warnings().isEmpty()) {
            out.ascii(",\"warnings\":").raw(mapper.writeValueAsBytes(result.warnings()));
        }
        out.ascii(",\"frames\":[");
        new FrameWriter(task, result.frames(), out).writeAll();
        out.ascii("]}").finish();
    }
}
