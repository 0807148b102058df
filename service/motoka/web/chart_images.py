"""Serving a chart as an image."""

import base64
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, Literal

from fastapi import Depends, Response

from motoka.api.jobs import Jobs
from motoka.errors import NotFoundError
from motoka.web.charts import Chart, Size

# Matplotlib is not thread-safe. A queue of its own also keeps charts from holding up a publish.
DRAWING = Jobs(max_running=1, max_waiting=64)
# Matplotlib styles each shape inline. A chart opened on its own still may not run or fetch anything.
CHART_POLICY = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'"
MEDIA_TYPES = {"svg": "image/svg+xml", "png": "image/png"}


@dataclass(frozen=True)
class Image:
    """Which of a page's charts is wanted, and how. `name` is in the path, and the rest are query parameters."""

    name: str
    size: Size = "wide"
    download: Literal["png", "svg"] | None = None


ImageDep = Annotated[Image, Depends()]


async def chart_response(charts: Mapping[str, Chart], image: Image) -> Response:
    """One of a page's charts. A download carries the title and the source, which a page prints around it."""
    if image.name not in charts:
        raise NotFoundError("There is no such chart.", field="chart", choices=charts)
    chart, headers = charts[image.name], {"Content-Security-Policy": CHART_POLICY}
    if image.download:
        stem = "-".join(re.findall(r"[a-z0-9]+", chart.title.lower()))[:80]
        headers["Content-Disposition"] = f'attachment; filename="{stem}.{image.download}"'
    content = await DRAWING.run(_draw, chart, image.size, image.download)
    return Response(content, headers=headers, media_type=MEDIA_TYPES[image.download or "svg"])


async def embedded_images(chart: Chart) -> dict[str, str]:
    """The chart as `data:` URLs, for a result that is not stored and so has no address."""
    drawn = {
        "wide": ("svg", await DRAWING.run(_draw, chart, "wide", None)),
        "narrow": ("svg", await DRAWING.run(_draw, chart, "narrow", None)),
        "png": ("png", await DRAWING.run(_draw, chart, "wide", "png")),
    }
    return {
        name: f"data:{MEDIA_TYPES[kind]};base64,{base64.b64encode(content).decode()}"
        for name, (kind, content) in drawn.items()
    }


def _draw(chart: Chart, size: Size, download: str | None) -> bytes:
    # Importing matplotlib takes a second and tens of megabytes, which a worker that only serves pulls never pays.
    from motoka.web.drawing import draw

    return draw(chart, size, download)
