"""Checking that a version's stored results follow from its document."""

import math
from collections.abc import Iterable, Mapping
from typing import Any

from pydantic import ValidationError

from motoka.common.tabular import Cell, Tabular
from motoka.errors import MotokaError
from motoka.store.frozen import freeze_json

# Processors differ in the last bits of their arithmetic. An iterative fit magnifies that to about 1e-5, and a count
# that lies on a half can round the other way.
RELATIVE_SLACK = 1e-6
SLACK: dict[type, float] = {float: 1e-4, int: 3}

Rows = Iterable[Mapping[Any, Any]]


def recomputation_fault(document_json: str, stored: Rows) -> str | None:
    try:
        fresh = _by_name(freeze_json(document_json).result_rows)
    except (ValidationError, MotokaError):
        return "its document no longer gives a forecast"
    published = _by_name(stored)
    for name in sorted(fresh.keys() | published.keys()):
        if not _same_table(published.get(name), fresh.get(name)):
            return f"recomputing its document gives other results than were published, in {name}"
    return None


def _by_name(rows: Rows) -> dict[str, str]:
    return {f"{row['table_name']} ({row['scenario']})": row["content"] for row in rows}


def _same_table(published_json: str | None, fresh_json: str | None) -> bool:
    if published_json == fresh_json or published_json is None or fresh_json is None:
        return published_json == fresh_json
    fresh = Tabular.from_json(fresh_json)
    try:
        published = Tabular.from_json(published_json)
        return published.names == fresh.names and all(
            _close(old, new) if column.unit else old == new
            for old_row, new_row in zip(published.rows, fresh.rows, strict=True)
            for column, old, new in zip(fresh.columns, old_row, new_row, strict=True)
        )
    except (ValueError, KeyError, TypeError):
        return False


def _close(old: Cell, new: Cell) -> bool:
    if isinstance(old, int | float) and isinstance(new, int | float):
        return math.isclose(old, new, rel_tol=RELATIVE_SLACK, abs_tol=SLACK.get(type(new), 0))
    return old == new
