"""The one declaration of a table. Its storage, routes, OpenAPI entry, pull name, diff and Explore topic follow."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import pandas as pd
from pydantic import BaseModel

from motoka.forecast.ownership import Ownership


@dataclass(frozen=True)
class Selector:
    """A parameter that a table takes besides the usual ones. `analysis/selection.py` applies it."""

    name: str
    description: str
    kind: Any = str
    example: str | None = None


@dataclass(frozen=True)
class Route:
    path: str
    operation: str
    """Its id in the OpenAPI document."""
    description: str
    area: Selector | None = None
    """The part of the path that names one area."""
    download_name: str | None = None
    """Default: the last word of the path."""


@dataclass(frozen=True)
class Topic:
    """A tab of the Explore page. Its first table is the nation's."""

    name: str
    label: str
    default_measure: str


@dataclass(frozen=True, eq=False)
class ResultTable:
    name: str
    """What it is stored under, for good."""
    row: type[BaseModel]
    build: Callable[[Ownership], pd.DataFrame | None]
    """Gives every column of `row`, or None for a set that lacks the part."""
    routes: tuple[Route, ...] = ()
    selectors: tuple[Selector, ...] = ()
    breakdown_of: "ResultTable | None" = None
    by: str | None = None
    """With `breakdown_of`: the value of `by` that asks that table's routes for this one."""
    segment: str | None = None
    """With `by`: the one segment that it holds, where each has a table of its own. Cars' table names none."""
    compared: tuple[str, ...] = ()
    """The measures that a diff follows."""
    topic: Topic | None = None
    level: str = "Nation"
    """The kind of area that it covers, as the site names it."""
    is_forecast: bool = True
    """False for evidence, which `years` does not select from."""
    starts_at_base_year: bool = True
    """Whether any rows before the base year are given only when `years` asks for them."""
    since_engine: int = 1
    """The first engine that made it, so that an older version can say why it has none."""
    example: Mapping[str, Any] = field(default_factory=dict)

    def url(self, area: str | None = None) -> str:
        """Where the table, or one area of it, is served."""
        if self.breakdown_of:
            in_path = any(route.area for route in self.breakdown_of.routes)
            return f"{self.breakdown_of.url(area)}?by={self.by}" + (f"&area={area}" if area and not in_path else "")
        route = next((route for route in self.routes if bool(route.area) == bool(area)), self.routes[0])
        return route.path.format_map({route.area.name: area}) if route.area else route.path
