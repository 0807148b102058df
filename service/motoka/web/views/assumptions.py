"""A set document laid out for reading. It follows the schema, so a new input appears without a change here."""

from dataclasses import dataclass, field
from typing import Any

from motoka.assumptions.document import SetDocument
from motoka.assumptions.fields import Table
from motoka.assumptions.walk import Path, dotted, leaves
from motoka.common.schema import declared
from motoka.web.grid import Grid, GridColumn
from motoka.web.wording import label, plain

GENERAL = "general"
SHOWN_ELSEWHERE = {("title",), ("description",), ("format_version",)}
UNSPOKEN_UNITS = ("year", "any", "as the model defines it")


@dataclass(frozen=True)
class Input:
    name: str
    description: str
    unit: str | None
    value: Any


@dataclass
class Group:
    inputs: list[Input] = field(default_factory=list)
    grounds: list[tuple[str, str]] = field(default_factory=list)
    """The sources and reasons given for the inputs, each with its heading."""


def tables_of(document: SetDocument) -> dict[str, Input]:
    return {
        path[-1]: Input(path[-1], info.description or "", None, value)
        for path, info, value in leaves(document)
        if isinstance(value, Table)
    }


def parts_of(document: SetDocument, scenario_order: list[str]) -> dict[str, dict[str, Group]]:
    """Everything but the tables, by top-level part and then by the heading of its group."""
    parts: dict[str, dict[str, Group]] = {}
    ordered = document.model_copy(update={"scenarios": {name: document.scenarios[name] for name in scenario_order}})
    for path, info, value in leaves(ordered):
        if isinstance(value, Table) or path in SHOWN_ELSEWHERE:
            continue
        owner = _owner(path)
        heading = ": ".join(name.replace("_", " ") for name in owner[1:]).capitalize()
        group = parts.setdefault(owner[0], {}).setdefault(heading, Group())
        name = dotted(path[len(owner) :]) or path[-1]
        if path[-1].endswith(("source", "reason")):
            group.grounds.append((label(name), value))
        else:
            group.inputs.append(Input(name, info.description or "", _unit(declared(info, "unit")), value))
    return parts


def _owner(path: Path) -> Path:
    """A model's parameters stay with the model, whose source covers them."""
    if "parameters" in path[2:]:
        return path[: path.index("parameters", 2)]
    return path[:-1] or (GENERAL,)


def _unit(unit: str | None) -> str | None:
    return None if unit in UNSPOKEN_UNITS else unit


def rows_grid(table: Table[Any], first: int, last: int) -> Grid:
    """Under the columns' own names, as they stand in the workbook."""
    columns = []
    for name, info in type(table.rows[0]).model_fields.items():
        values, unit = [getattr(row, name) for row in table.rows[first:last]], declared(info, "unit")
        if any(value is not None for value in values):
            columns.append(
                GridColumn(name, [plain(value) for value in values], _unit(unit), unit not in (None, "year"))
            )
    return columns
