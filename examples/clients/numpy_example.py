"""Sends PAC(128,64) over a channel of your own and decodes the array. Needs numpy only."""
import json
import os
from urllib.request import Request, urlopen

import numpy as np

URL = os.environ.get("POLARPAC_URL", "http://localhost:8080")
HEADERS = {"Authorization": "Bearer " + os.environ.get("POLARPAC_API_KEY", "")}


def post(path, body):
    return json.load(urlopen(Request(URL + path, body, HEADERS)))


rng = np.random.default_rng(1)
messages = ["".join(bits) for bits in rng.choice(["0", "1"], (100, 64))]
request = {"code": {"preset": "pac-128-64"}, "messages": messages}
x = np.array([list(word) for word in post("/v1/encode", json.dumps(request).encode())["codewords"]], dtype=int)

variance = 1 / (2 * 0.5 * 10 ** (4 / 10))  # rate 1/2 at Eb/N0 = 4 dB
llrs = 2 * (1 - 2 * x + rng.normal(0, variance**0.5, x.shape)) / variance

answer = post("/v1/decode/file?preset=pac-128-64&format=float32", llrs.astype("<f4").tobytes())
right = sum(frame["bits"] == message for frame, message in zip(answer["frames"], messages))
print(right, "of", len(messages), "frames are right")
