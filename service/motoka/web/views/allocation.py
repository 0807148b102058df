"""An allocation, laid out to be checked by eye."""

import math
from typing import Any

from motoka.api.allocating import Served
from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES
from motoka.web.charts import StackChart
from motoka.web.grid import Grid, class_columns, figure_column, text_column
from motoka.web.wording import CLASS_NAMES, credit, scenario_name

Row = dict[str, Any]
MOST_COLUMNS = 250
ZONES_LISTED = 100


class AllocationView:
    """Of several years or scenarios, the last is drawn and listed, since it has moved furthest from the base."""

    def __init__(self, served: Served) -> None:
        self.served, self._last = served, served.runs[-1]
        self.rows: list[Row] = self._last.allocation.zones.records()
        self.subject = f"{self._last.year}, {scenario_name(self._last.scenario)} scenario"
        self.chart = self._chart()

    @property
    def notes(self) -> list[str]:
        """What the runs say of themselves, each thing once."""
        return list(dict.fromkeys(note for run in self.served.runs for note in run.allocation.diagnostics.notes))

    @property
    def totals(self) -> Grid:
        """What the zones add up to in each run, and how far they were scaled to do so."""
        runs = self.served.runs
        diagnostics = [run.allocation.diagnostics for run in runs]
        return [
            text_column("Year and scenario", [f"{run.year}, {scenario_name(run.scenario)}" for run in runs]),
            *class_columns([each.totals for each in diagnostics]),
            figure_column("Scaled by", [each.scale_factor for each in diagnostics], places=3),
        ]

    @property
    def zones(self) -> Grid:
        """The first zones, in the order that they were sent."""
        rows = self.rows[:ZONES_LISTED]
        rates = [row["household_vehicles"] / _households(row) if _households(row) else None for row in rows]
        codes = text_column("Zone", [row["zone"] for row in rows])
        return [codes, *class_columns(rows), figure_column("Vehicles per household", rates, places=2)]

    def _chart(self) -> StackChart | None:
        """Every zone's mix. Where there are more zones than can be seen, neighbours in the order are added together."""
        ranked = sorted(filter(_households, self.rows), key=lambda row: row["household_vehicles"] / _households(row))
        if not ranked:
            return None
        size = math.ceil(len(ranked) / MOST_COLUMNS)
        columns = tuple(
            (
                group[0]["zone"] if size == 1 else "",
                tuple(sum(row[name] for row in group) for name in HOUSEHOLD_CLASSES),
            )
            for group in (ranked[first : first + size] for first in range(0, len(ranked), size))
        )
        source = f"your zones, with control totals from {credit(self.served.version)}" if self.served.version else ""
        title = f"Households in each zone by number of vehicles, {self.subject}"
        return StackChart(title, "% of households", CLASS_NAMES, columns, "Zones, from fewest vehicles to most", source)


def _households(row: Row) -> int:
    return sum(row[name] for name in HOUSEHOLD_CLASSES)
