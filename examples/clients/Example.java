// Decodes a frame and runs a sweep with the generated Java client.

import polarpac.ApiClient;
import polarpac.api.CodingApi;
import polarpac.api.SimulationsApi;
import polarpac.model.*;

void main() throws Exception {
    var client = new ApiClient();
    client.updateBaseUri(System.getenv().getOrDefault("POLARPAC_URL", "http://localhost:8080"));
    String key = System.getenv("POLARPAC_API_KEY");
    if (key != null) {
        client.setRequestInterceptor(request -> request.header("Authorization", "Bearer " + key));
    }

    DecodeResponse answer = new CodingApi(client)
            .decode(new DecodeRequest()
                    .code(new Code().n(8).informationSet(List.of(3, 5, 6, 7)))
                    .addLlrsItem(List.of(-2.1, 3.4, -1.7, -0.4, 2.9, -3.8, 1.2, -2.6)));
    IO.println("decoded " + answer.getFrames().getFirst().getBits());

    var simulations = new SimulationsApi(client);
    SimulationRequest request = new SimulationRequest()
            .code(new Code().preset(Code.PresetEnum.PAC_64_32))
            .addDecodersItem(new Decoder().type(Decoder.TypeEnum.VPSCL).listSize(8))
            .channel(new SweepChannel().addEbN0DbItem(2.0))
            .stop(new Stop().maxFrames(1000L))
            .seed(1L);
    Simulation sweep = simulations.createSimulation(request, null);
    while (sweep.getFinishedAt() == null) {
        Thread.sleep(200);
        sweep = simulations.getSimulation(sweep.getId());
    }
    CurvePoint point = sweep.getCurves().getFirst().getPoints().getFirst();
    IO.println(point.getFrameErrors() + " errors in " + point.getFrames() + " frames");
}
