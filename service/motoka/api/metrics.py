"""Prometheus metrics. Labels come from the route table, never from a request, so their number is bounded."""

import os
from functools import cache

from prometheus_client import REGISTRY, CollectorRegistry, Counter, Histogram, generate_latest, multiprocess

SHARED_FOLDER_VARIABLE = "PROMETHEUS_MULTIPROC_DIR"
METHODS = frozenset({"GET", "HEAD", "POST", "PUT", "DELETE"})
BUCKETS = (0.001, 0.005, 0.025, 0.1, 0.5, 2, 10, 60)

REQUESTS = Counter("motoka_requests", "Requests answered.", ["method", "route", "status"])
DURATION = Histogram("motoka_request_duration_seconds", "Time to answer.", ["method", "route"], buckets=BUCKETS)


def record_request(method: str, route: str, status: int, seconds: float) -> None:
    requests, duration = _series(method if method in METHODS else "other", route, status)
    requests.inc()
    duration.observe(seconds)


@cache
def _series(method: str, route: str, status: int) -> tuple[Counter, Histogram]:
    return REQUESTS.labels(method, route, status), DURATION.labels(method, route)


def exposition() -> bytes:
    """Summed over all the workers of this server."""
    if SHARED_FOLDER_VARIABLE not in os.environ:
        return generate_latest(REGISTRY)
    registry = CollectorRegistry()
    multiprocess.MultiProcessCollector(registry)  # type: ignore[no-untyped-call]
    return generate_latest(registry)
