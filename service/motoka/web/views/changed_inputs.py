"""What a comparison says besides its figures: inputs that run over years, and areas that only the later side has."""

from dataclasses import dataclass

from motoka.analysis.comparison import Comparison
from motoka.assumptions.series import SeriesChange
from motoka.common.tabular import Tabular, columns_of
from motoka.forecast.tables.ownership import OwnershipRow
from motoka.web.charts import Line, LineChart
from motoka.web.grid import Grid, grids_by_year, landmark_years
from motoka.web.wording import scenario_name

SERIES_DRAWN = 40
SERIES_OPEN = 3


@dataclass(frozen=True)
class DrawnSeries:
    name: str
    """Its chart's."""
    summary: str
    chart: LineChart
    is_open: bool


def drawn_series(comparison: Comparison, before: str, after: str, source: str) -> list[DrawnSeries]:
    """Each as two lines. Those that the chosen scenario uses come first, and the first few of them are open."""

    def is_used(series: SeriesChange) -> bool:
        return _scenario_of(series) in (None, comparison.scenario)

    drawn = []
    for number, series in enumerate(sorted(comparison.series, key=is_used, reverse=True)[:SERIES_DRAWN]):
        sides = Line(before, tuple(series.before.items()), "other"), Line(after, tuple(series.after.items()), "main")
        chart = LineChart(_title(series), series.unit or "", sides, source=source)
        drawn.append(DrawnSeries(f"series-{number}", series.summary, chart, is_used(series) and number < SERIES_OPEN))
    return drawn


def _scenario_of(series: SeriesChange) -> str | None:
    path = series.field.split(".")
    return path[1] if path[0] == "scenarios" else None


def _title(series: SeriesChange) -> str:
    """The input's description, and then whatever tells it from others with the same one."""
    scenario, path = _scenario_of(series), series.field.replace("_", " ").split(".")
    where = [*path[3:-1], f"{scenario_name(scenario)} scenario"] if scenario else path[-2:-1]
    return f"{series.label} ({', '.join([*where, *filter(None, [series.row])])})" if where else series.label


def added_areas(comparison: Comparison) -> dict[str, list[Grid]]:
    """The ownership figures of each new area, by its name."""
    figures: dict[str, dict[int, dict[str, float]]] = {}
    for row in comparison.added.records():
        area = figures.setdefault(f"{row['area_name']} ({row['area_code']})", {})
        area.setdefault(row["year"], {"year": row["year"]})[row["measure"]] = row["after"]
    columns = tuple(column for column in columns_of(OwnershipRow) if column.unit or column.name == "year")
    grids = {}
    for name, years in figures.items():
        shown = landmark_years(sorted(years), min(years))
        grids[name] = grids_by_year(Tabular(columns, [[years[year].get(c.name) for c in columns] for year in shown]))
    return grids
