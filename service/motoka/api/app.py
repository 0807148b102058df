"""The API as an application."""

from functools import cache

from fastapi import FastAPI
from fastapi.routing import APIRoute
from fastapi_offline import FastAPIOffline

from motoka import __version__
from motoka.api.delivery import RepeatPulls
from motoka.api.openapi import openapi_document
from motoka.api.problems import replace_default_handlers
from motoka.api.request_tracking import RequestTracking
from motoka.api.routes import ROUTERS, tables
from motoka.api.services import Services

DESCRIPTION = """New Zealand's agreed car ownership assumptions, and the forecasts frozen from them.

Start with `GET /v1/control-totals/ART?years=2031,2041`. Errors are RFC 9457 problem details. An unknown query
parameter or document key is an error."""
ROUTES = [route for router in ROUTERS for route in router.routes if isinstance(route, APIRoute)]


def describe_api() -> FastAPI:
    """The routes and their OpenAPI document, with no database behind them."""
    app = FastAPIOffline(
        title="Motoka",
        version=__version__,
        description=DESCRIPTION,
        # The site serves /docs, from these assets.
        docs_url=None,
        redoc_url=None,
        static_url="/docs/assets",
        # Motoka keeps its own logs and metrics, and looking for OpenTelemetry's would slow every pull.
        telemetry={"tracing": False, "metrics": False, "logs": False},
        generate_unique_id_function=lambda route: route.name,
    )
    for router in ROUTERS:
        app.include_router(router)
    app.openapi = cache(lambda: openapi_document(app, ROUTES))  # type: ignore[method-assign]
    return app


def create_api(services: Services) -> FastAPI:
    app = describe_api()
    app.state.services = services
    replace_default_handlers(app)
    app.add_middleware(RepeatPulls, services=services, routes=tables.router.routes)
    app.add_middleware(RequestTracking, access_log=services.settings.access_log)
    return app
