inputSpec: openapi/openapi.yaml
generatorName: typescript-fetch
outputDir: target/clients/typescript
