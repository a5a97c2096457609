package io.polarpac.api.decode;

import io.polarpac.api.http.Upload;
import io.polarpac.engine.InvalidInputException;
import io.polarpac.engine.channel.Channel;
import io.polarpac.engine.code.Bits;
import io.polarpac.engine.code.BlockCode;
import io.polarpac.engine.montecarlo.FrameSource;
import io.polarpac.service.limits.Limits;
import io.polarpac.service.spec.ChannelSpec;
import io.polarpac.service.spec.CodeSpec;
import io.polarpac.service.spec.Codes;
import io.polarpac.service.spec.Names;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = DecodeController.TAG)
class FramesController {
    /** Stands for infinity, which JSON lacks. */
    private static final float CERTAIN = 1e30f;
    /** JavaScript reads larger integers inexactly. */
    private static final long SEED_BOUND = 1L << 53;

    private static final int ANSWER_BYTES_PER_BIT = 13;
    private static final int MEMORY_BYTES_PER_BIT = 6;
    private static final int FRAME_OVERHEAD_BYTES = 160;

    private final Codes codes;
    private final Limits limits;

    FramesController(Codes codes, Limits limits) {
        this.codes = codes;
        this.limits = limits;
    }

    @Operation(
            operationId = "makeFrames",
            summary = "Make noisy frames",
            description = "Draws random messages, encodes them and sends them over a channel, as a simulation does.")
    @ApiResponse(responseCode = "200", description = "The messages, codewords and LLRs.")
    @PostMapping("/v1/frames")
    FramesResponse makeFrames(@RequestBody FramesRequest request, HttpServletRequest http) {
        BlockCode code = codes.resolve(request.code());
        Channel channel = Names.required("channel", request.channel(), "give one such as {\"ebN0Db\": 2.5}")
                .resolve(code.rate());
        int count = Objects.requireNonNullElse(request.count(), 1);
        if (count < 1) {
            throw new InvalidInputException("count", "count is " + count + "; it must be at least 1");
        }
        long bits = (long) count * code.transmittedBits();
        limits.requireFrames("count", count);
        limits.requireAnswer("count", bits * ANSWER_BYTES_PER_BIT);
        Upload.of(http).ticket().reserve(bits * MEMORY_BYTES_PER_BIT + (long) count * FRAME_OVERHEAD_BYTES);

        long seed = Objects.requireNonNullElseGet(
                request.seed(), () -> ThreadLocalRandom.current().nextLong(SEED_BOUND));
        return new FramesResponse(
                CodeSpec.echo(code), ChannelSpec.echo(channel, code.rate()), seed, frames(code, channel, seed, count));
    }

    static List<FramesResponse.Frame> frames(BlockCode code, Channel channel, long seed, int count) {
        FrameSource source = new FrameSource(code, channel, seed);
        long[] payload = new long[Bits.words(code.payloadBits())];
        long[] codeword = new long[Bits.words(code.transmittedBits())];
        return IntStream.range(0, count)
                .mapToObj(number -> {
                    float[] llrs = new float[code.transmittedBits()];
                    source.frame(number, payload, codeword, llrs, 0);
                    for (int i = 0; i < llrs.length; i++) {
                        llrs[i] = Math.clamp(llrs[i], -CERTAIN, CERTAIN);
                    }
                    return new FramesResponse.Frame(
                            Bits.format(payload, code.payloadBits()), Bits.format(codeword, llrs.length), llrs);
                })
                .toList();
    }
}
