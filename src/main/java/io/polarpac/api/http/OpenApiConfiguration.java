package io.polarpac.api.http;

import io.polarpac.api.error.Problem;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.info.License;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import io.swagger.v3.oas.models.tags.Tag;
import java.util.Comparator;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The parts of the OpenAPI description that hold for every route. */
@Configuration(proxyBeanMethods = false)
class OpenApiConfiguration {
    private static final String API_KEY = "apiKey";

    @Bean
    OpenAPI openApi() {
        return new OpenAPI()
                .info(new Info()
                        .title("Polarpac")
                        .version("1")
                        .description("Encodes, decodes, analyses and simulates polar and PAC codes. Bits are strings of"
                                + " 0 and 1, index 0 first. An LLR is ln P(0)/P(1).")
                        .license(new License().name("Apache-2.0").url("https://www.apache.org/licenses/LICENSE-2.0")))
                .addServersItem(new Server().url("/").description("The service that serves this description"))
                .components(new Components()
                        .addSecuritySchemes(
                                API_KEY,
                                new SecurityScheme()
                                        .type(SecurityScheme.Type.HTTP)
                                        .scheme("bearer")
                                        .description("Needed only where the service has `POLARPAC_API_KEYS` set.")))
                .addSecurityItem(new SecurityRequirement().addList(API_KEY))
                .addSecurityItem(new SecurityRequirement());
    }

    /** Adds the errors that any route can give, and makes every error's body a problem document. */
    @Bean
    OpenApiCustomizer problemAnswers() {
        return api -> {
            ModelConverters.getInstance(true).read(Problem.class).forEach(api.getComponents()::addSchemas);
            api.getTags().sort(Comparator.comparing(Tag::getName));
            api.getPaths().values().forEach(path -> path.readOperationsMap().forEach(OpenApiConfiguration::addErrors));
        };
    }

    private static void addErrors(PathItem.HttpMethod method, Operation operation) {
        ApiResponses answers = operation.getResponses();
        answers.putIfAbsent(
                "401", new ApiResponse().description("The service has API keys, and none of them was sent."));
        if (method == PathItem.HttpMethod.POST) {
            answers.putIfAbsent("400", new ApiResponse().description("A field is unknown, missing or out of range."));
            answers.putIfAbsent(
                    "413", new ApiResponse().description("The request or its answer is past a size limit."));
            answers.putIfAbsent("429", new ApiResponse().description("The service is full."));
        }
        answers.forEach((status, answer) -> {
            if (status.startsWith("4") || status.startsWith("5")) {
                answer.content(new Content()
                        .addMediaType(
                                "application/problem+json", new MediaType().schema(new Schema<>().$ref("Problem"))));
            }
            if (status.equals("429") || status.equals("503")) {
                answer.addHeaderObject(
                        "Retry-After",
                        new Header()
                                .description("Seconds to wait before trying again.")
                                .schema(new IntegerSchema()));
            }
        });
    }
}
