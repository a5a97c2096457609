FROM eclipse-temurin:25-jdk-noble AS build
WORKDIR /build
COPY mvnw pom.xml ./
COPY .mvn .mvn
RUN ./mvnw -B -q dependency:resolve
COPY src/main src/main
RUN ./mvnw -B -q package -Dmaven.test.skip=true
RUN java -Djarmode=tools -jar target/polarpac.jar extract --layers --destination layers

FROM eclipse-temurin:25-jre-noble
RUN useradd --uid 10001 --user-group --no-create-home polarpac && install -d -o polarpac -g polarpac /data
WORKDIR /app
COPY deploy/healthcheck ./
# The libraries change least, so they come first.
COPY --from=build /build/layers/dependencies/ ./
COPY --from=build /build/layers/application/ ./
USER 10001
ENV SERVER_ADDRESS=0.0.0.0 POLARPAC_DATA_DIR=/data
VOLUME /data
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s CMD ["bash", "healthcheck"]
ENTRYPOINT ["java", "--add-modules=jdk.incubator.vector", "-XX:MaxRAMPercentage=70", "-XX:+ExitOnOutOfMemoryError", "-jar", "polarpac.jar"]
