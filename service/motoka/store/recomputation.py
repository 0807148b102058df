"""Checking that a version's stored results follow from its document."""

import math
from collections.abc import Iterable, Mapping
from typing import Any

from pydantic import ValidationError

from motoka.assumptions.document import SetDocument
from motoka.common.schema import printable
from motoka.common.tabular import Cell, Tabular
from motoka.errors import MotokaError
from motoka.forecast.engine import ENGINE_VERSION, ENGINE_VERSIONS, compute

# Processors differ in the last bits of their arithmetic. An iterative fit magnifies that to about 1e-5, and a count
# that lies on a half can round the other way.
RELATIVE_SLACK = 1e-6
SLACK: dict[type, float] = {float: 1e-4, int: 3}

Rows = Iterable[Mapping[Any, Any]]


def recomputation_fault(document_json: str, stored: Rows, engine_version: str = ENGINE_VERSION) -> str | None:
    """Only the tables and columns that were stored are compared, since a later engine may give more."""
    if engine_version not in ENGINE_VERSIONS:
        return f"not recomputed, as it was made by engine {printable(engine_version, 20)}, which this release lacks"
    try:
        fresh = compute(SetDocument.model_validate_json(document_json))
    except (ValidationError, MotokaError):
        return "its document no longer gives a forecast"
    published = {(row["table_name"], row["scenario"]): row["content"] for row in stored}
    for name, scenario in sorted(published.keys() | {key for key in fresh if key[0] == "national"}):
        if not _same_table(published.get((name, scenario)), fresh.get((name, scenario))):
            return f"recomputing its document gives other results than were published, in {name} ({scenario})"
    return None


def _same_table(published_json: str | None, fresh: Tabular | None) -> bool:
    if published_json is None or fresh is None:
        return False
    try:
        published = Tabular.from_json(published_json)
        places = [fresh.names.index(name) for name in published.names]
        return bool(places) and all(
            old == new_row[place] or (fresh.columns[place].unit and _close(old, new_row[place]))
            for old_row, new_row in zip(published.rows, fresh.rows, strict=True)
            for place, old in zip(places, old_row, strict=True)
        )
    except (ValueError, KeyError, TypeError):
        return False


def _close(old: Cell, new: Cell) -> bool:
    if isinstance(old, int | float) and isinstance(new, int | float):
        return math.isclose(old, new, rel_tol=RELATIVE_SLACK, abs_tol=SLACK.get(type(new), 0))
    return old == new
