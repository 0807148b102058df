"""Serving a chart as an image."""

from collections.abc import Mapping

from fastapi import Response

from motoka.api.jobs import Jobs
from motoka.errors import NotFoundError
from motoka.web.charts import Chart, Size

# Matplotlib is not thread-safe. A queue of its own also keeps charts from holding up a publish.
DRAWING = Jobs(max_running=1, max_waiting=64)
# Matplotlib styles each shape inline. A chart opened on its own still may not run or fetch anything.
CHART_POLICY = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'"


async def chart_response(charts: Mapping[str, Chart], name: str, size: Size) -> Response:
    if name not in charts:
        raise NotFoundError("There is no such chart.", field="chart", choices=charts)
    svg = await DRAWING.run(_draw, charts[name], size)
    return Response(svg, headers={"Content-Security-Policy": CHART_POLICY}, media_type="image/svg+xml")


def _draw(chart: Chart, size: Size) -> bytes:
    # Importing matplotlib takes a second and tens of megabytes, which a worker that only serves pulls never pays.
    from motoka.web.drawing import draw

    return draw(chart, size)
