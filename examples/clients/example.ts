// Decodes a frame and runs a sweep with the generated TypeScript client.
import { CodingApi, Configuration, SimulationsApi } from "./index";

declare const process: { env: Record<string, string | undefined> };

async function main() {
  const configuration = new Configuration({
    basePath: process.env.POLARPAC_URL ?? "http://localhost:8080",
    accessToken: process.env.POLARPAC_API_KEY,
  });

  const answer = await new CodingApi(configuration).decode({
    decodeRequest: {
      code: { n: 8, informationSet: [3, 5, 6, 7] },
      llrs: [[-2.1, 3.4, -1.7, -0.4, 2.9, -3.8, 1.2, -2.6]],
    },
  });
  console.log(`decoded ${answer.frames[0].bits}`);

  const simulations = new SimulationsApi(configuration);
  let sweep = await simulations.createSimulation({
    simulationRequest: {
      code: { preset: "pac-64-32" },
      decoders: [{ type: "vpscl", listSize: 8 }],
      channel: { ebN0Db: [2] },
      stop: { maxFrames: 1000 },
      seed: 1,
    },
  });
  while (!sweep.finishedAt) {
    await new Promise((resolve) => setTimeout(resolve, 200));
    sweep = await simulations.getSimulation({ id: sweep.id });
  }
  const point = sweep.curves[0].points[0];
  console.log(`${point.frameErrors} errors in ${point.frames} frames`);
}

main();
