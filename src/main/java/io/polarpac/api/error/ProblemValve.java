package io.polarpac.api.error;

import java.io.IOException;
import java.io.Writer;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import tools.jackson.databind.json.JsonMapper;

/** Replaces Tomcat's HTML page for errors that never reach Spring MVC, such as a malformed URL. */
final class ProblemValve extends ErrorReportValve {

    @Override
    protected void report(Request request, Response response, @Nullable Throwable failure) {
        int status = response.getStatus();
        if (status < 400 || response.getContentWritten() > 0 || !response.setErrorReported()) {
            return;
        }
        String detail = status < 500
                ? "The request's URL, headers or framing are malformed or too long. Percent-encode special characters."
                : "The service cannot serve this request.";
        try {
            response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
            Writer writer = response.getReporter();
            if (writer != null) {
                writer.write(JsonMapper.shared().writeValueAsString(Problem.of(status, detail, null, null)));
                response.finishResponse();
            }
        } catch (IOException | IllegalStateException e) {
            containerLog.debug("The client is gone", e);
        }
    }
}
