inputSpec: openapi/openapi.yaml
generatorName: python
outputDir: target/clients/python
packageName: polarpac
