"""Charts as images. Only `chart_images.py` imports this, on its one drawing thread."""

import io
import textwrap
from functools import lru_cache
from typing import Any

from matplotlib import rc_context
from matplotlib.figure import Figure

from motoka.web.charts import BarChart, Chart, LineChart, Size, StackChart
from motoka.web.drawing.bars import draw_bars, draw_stack
from motoka.web.drawing.lines import draw_lines
from motoka.web.drawing.maps import draw_map
from motoka.web.drawing.style import FONT_SIZES, MUTED, STYLE, Frame

CACHED_CHARTS = 128
PNG_PIXELS_PER_POINT = 2
MARGIN, LINE_HEIGHT = 20, 1.35


@lru_cache(CACHED_CHARTS)
def draw(chart: Chart, size: Size, download: str | None = None) -> bytes:
    """SVG for a page; or, for a download as `png` or `svg`, the chart between its title and its source."""
    with rc_context(STYLE | {"font.size": FONT_SIZES[size]}):
        width, height = chart.shape(size)
        frame = _captioned(chart, size) if download else Frame(Figure((width / 72, height / 72)), size, width, height)
        if isinstance(chart, LineChart):
            draw_lines(frame, chart)
        elif isinstance(chart, BarChart):
            draw_bars(frame, chart)
        elif isinstance(chart, StackChart):
            draw_stack(frame, chart)
        else:
            draw_map(frame, chart)
        image = io.BytesIO()
        if download == "png":
            frame.canvas.savefig(image, format="png", dpi=72 * PNG_PIXELS_PER_POINT)
        else:
            frame.canvas.savefig(image, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    return image.getvalue()


def _captioned(chart: Chart, size: Size) -> Frame:
    width, height = chart.shape(size)
    title, source = textwrap.wrap(chart.title, width // 12), textwrap.wrap(f"Source: {chart.source}", width // 6)
    above, below = MARGIN + 22 * LINE_HEIGHT * len(title) + 24, MARGIN + 12 * LINE_HEIGHT * len(source) + 8
    canvas = Figure(((width + 2 * MARGIN) / 72, (above + height + below) / 72))

    def write(text: str, y: float, points: int, **style: Any) -> None:
        canvas.text(MARGIN / 72, y / 72, text, transform=canvas.dpi_scale_trans, size=points, va="bottom", **style)

    write("\n".join(title), below + height + 28, 22, weight="bold")
    write(chart.unit, below + height + 6, 14, color=MUTED)
    write("\n".join(source), MARGIN, 12, color=MUTED)
    return Frame(canvas, size, width, height, MARGIN, below)
