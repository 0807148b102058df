"""The inputs that differ between two documents."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from motoka.assumptions.document import SetDocument
from motoka.assumptions.fields import Table
from motoka.assumptions.walk import dotted, leaves


@dataclass(frozen=True)
class InputChange:
    """`row` names a table's row by its key. A side that lacks the value, row or table has None."""

    field: str
    row: str | None
    before: Any
    after: Any


def changed_inputs(before: SetDocument, after: SetDocument) -> Iterator[InputChange]:
    """Every input that differs. Single values come first, or a replaced table's many cells would bury them."""
    old, new = ({dotted(path): value for path, _, value in leaves(document)} for document in (before, after))
    changed = [(field, old.get(field), new.get(field)) for field in new | old if old.get(field) != new.get(field)]
    tables = {field for field, *sides in changed if any(isinstance(side, Table) for side in sides)}
    yield from (InputChange(field, None, was, now) for field, was, now in changed if field not in tables)
    for field, was, now in changed:
        if field in tables:
            yield from _changed_table(field, was, now)


def _changed_table(field: str, before: Table[Any] | None, after: Table[Any] | None) -> Iterator[InputChange]:
    if before is None or after is None:
        was, now = (table and f"{len(table.rows)} rows. {table.source}" for table in (before, after))
        yield InputChange(field, None, was, now)
        return
    for name in ("source", "basis"):
        if getattr(before, name) != getattr(after, name):
            yield InputChange(f"{field}.{name}", None, getattr(before, name), getattr(after, name))
    old, new = _by_key(before), _by_key(after)
    for key in new | old:
        if key not in old or key not in new:
            yield InputChange(field, key, old.get(key), new.get(key))
        else:
            for column in new[key] | old[key]:
                if old[key].get(column) != new[key].get(column):
                    yield InputChange(f"{field}.{column}", key, old[key].get(column), new[key].get(column))


def _by_key(table: Table[Any]) -> dict[str, dict[str, Any]]:
    return {
        ", ".join(f"{name} {getattr(row, name)}" for name in row.key): row.model_dump(exclude_none=True)
        for row in table.rows
    }
