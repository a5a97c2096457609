inputSpec: openapi/openapi.yaml
generatorName: java
library: native
outputDir: target/clients/java
invokerPackage: polarpac
apiPackage: polarpac.api
modelPackage: polarpac.model
additionalProperties:
  # Leaves a list that was never set out of the request, in place of [].
  containerDefaultToNull: true
  openApiNullable: false
