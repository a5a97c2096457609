package io.polarpac.api.decode;

import io.polarpac.service.spec.ChannelSpec;
import io.polarpac.service.spec.CodeSpec;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
        description = "Which noisy frames to make.",
        requiredProperties = {"code", "channel"},
        example = """
                {"code": {"preset": "pac-128-64"}, "channel": {"type": "awgn", "ebN0Db": 2.5}, "count": 1, "seed": 1}""")
record FramesRequest(
        @Nullable CodeSpec code,
        @Nullable ChannelSpec channel,

        @Schema(description = "How many frames; 1 if absent.", minimum = "1") @Nullable
        Integer count,

        @Schema(description = "The same seed gives the same frames. If absent, one is drawn.") @Nullable
        Long seed) {}
