"""Decodes a frame and runs a sweep with the generated Python client."""
import os
import time

import polarpac as pp

client = pp.ApiClient(pp.Configuration(
    host=os.environ.get("POLARPAC_URL", "http://localhost:8080"),
    access_token=os.environ.get("POLARPAC_API_KEY")))

answer = pp.CodingApi(client).decode(pp.DecodeRequest(
    code=pp.Code(n=8, information_set=[3, 5, 6, 7]),
    llrs=[[-2.1, 3.4, -1.7, -0.4, 2.9, -3.8, 1.2, -2.6]]))
print("decoded", answer.frames[0].bits)

simulations = pp.SimulationsApi(client)
sweep = simulations.create_simulation(pp.SimulationRequest(
    code=pp.Code(preset="pac-64-32"),
    decoders=[pp.Decoder(type="vpscl", list_size=8)],
    channel=pp.SweepChannel(eb_n0_db=[2]),
    stop=pp.Stop(max_frames=1000),
    seed=1))
while not sweep.finished_at:
    time.sleep(0.2)
    sweep = simulations.get_simulation(sweep.id)
point = sweep.curves[0].points[0]
print(point.frame_errors, "errors in", point.frames, "frames")
