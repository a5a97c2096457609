package io.polarpac.api.error;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** The body of every error answer (RFC 9457). */
@Schema(
        description = "An error, as an RFC 9457 problem document.",
        requiredProperties = {"type", "title", "status", "detail"},
        example = """
                {"type": "about:blank", "title": "Bad Request", "status": 400, "instance": "/v1/decode",
                 "detail": "listSize is 0; it must be 1 to 4096", "field": "listSize"}""")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Problem(
        @Schema(description = "Always `about:blank`: the status tells the kind of error.")
        String type,

        @Schema(description = "The name of the status.") String title,
        @Schema(description = "The HTTP status.") int status,

        @Schema(description = "What is wrong and what would be right.")
        String detail,

        @Schema(description = "The path of the request.") @Nullable
        String instance,

        @Schema(description = "The field to correct, if there is one.") @Nullable
        String field) {

    static Problem of(int status, String detail, @Nullable String path, @Nullable String field) {
        HttpStatus known = HttpStatus.resolve(status);
        return new Problem(
                "about:blank", known == null ? "Error" : known.getReasonPhrase(), status, detail, path, field);
    }
}
