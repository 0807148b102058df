"""Routes for load balancers and monitoring."""

from fastapi import APIRouter, Request, Response
from fastapi.responses import PlainTextResponse
from prometheus_client import CONTENT_TYPE_PLAIN_0_0_4
from starlette.concurrency import run_in_threadpool

from motoka.api.access import identify
from motoka.api.metrics import exposition
from motoka.api.services import CatalogueDep, ServicesDep

router = APIRouter(tags=["Operations"])


@router.get("/healthz")
async def liveness() -> dict[str, str]:
    """The process is answering, whatever the state of the database."""
    return {"status": "ok"}


@router.get("/readyz")
async def readiness(services: ServicesDep, _: CatalogueDep) -> dict[str, str]:
    """The database is answering too, and can store a receipt."""
    await services.receipts.write()
    return {"status": "ready"}


@router.get("/metrics", response_class=PlainTextResponse)
async def metrics(request: Request, services: ServicesDep) -> Response:
    """Prometheus metrics. They need a token when reading is not public, and otherwise outlast a database outage."""
    if not services.settings.public_read:
        identify(await services.catalogue.get(), dict(request.scope["headers"]).get(b"authorization"), required=True)
    return Response(await run_in_threadpool(exposition), media_type=CONTENT_TYPE_PLAIN_0_0_4)
