"""The peer for pulls: FastAPI returning fixed bytes, with no parameters, database, log or metrics."""

import os
from pathlib import Path

from fastapi import FastAPI, Response

BODY = Path(os.environ["BARE_BODY"]).read_bytes()
app = FastAPI()


@app.get("/")
async def fixed() -> Response:
    return Response(BODY, media_type="application/json")
