"""JSON and CSV."""

import csv
import io
import json
from collections.abc import Iterable, Sequence
from dataclasses import replace
from operator import itemgetter

from motoka.common.tabular import SCENARIO_COLUMN, Cell, Column, Provenance, Tabular

PROVENANCE_COLUMNS = (
    Column("set", description="The assumption set."),
    Column("version", description="Its version. Pin this to get the same figures again."),
    SCENARIO_COLUMN,
    Column("content_hash", description="The hash of that version's content."),
)
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
# Quicker libraries spell some numbers differently, and a pinned answer must keep its bytes.
_JSON = json.JSONEncoder(separators=(",", ":"), ensure_ascii=False, allow_nan=False, check_circular=False)


def write_json(table: Tabular, provenance: Provenance) -> bytes:
    body = vars(provenance) | ({"sources": table.sources} if table.sources else {}) | {"rows": table.records()}
    return _JSON.encode(body).encode()


def write_csv(table: Tabular, provenance: Provenance | None = None) -> bytes:
    """With a byte-order mark, without which Excel garbles macrons."""
    table = with_provenance(table, provenance)
    text = io.StringIO()
    csv.writer(text).writerows(zip(*map(_inert_column, zip(*table.rows, strict=True)), strict=True))
    return (csv_text([table.names]) + text.getvalue()).encode("utf-8-sig")


def _inert_column(cells: Sequence[Cell]) -> Iterable[Cell]:
    """Most columns are all numbers, or repeat a few texts, so they need little looking at."""
    kinds = set(map(type, cells)) - {type(None)}
    if kinds <= {int, float}:
        return cells
    return map({cell: _inert(cell) for cell in set(cells)}.__getitem__ if kinds == {str} else _inert, cells)


def with_provenance(table: Tabular, provenance: Provenance | None) -> Tabular:
    """The provenance follows the columns that the table was first released with, so that none changes its place."""
    if provenance is None:
        return table
    added = [column for column in PROVENANCE_COLUMNS if column.name not in table.names]
    table = table.with_columns(added, [[getattr(provenance, column.name) for column in added]] * len(table.rows))
    places = {column: place for place, column in enumerate(table.columns)}
    first = [column for column in table.columns if not column.since and column not in PROVENANCE_COLUMNS]
    columns = (
        *first,
        *(each for each in PROVENANCE_COLUMNS if each in places),
        *(each for each in places if each.since),
    )
    if columns == table.columns:
        return table
    pick = itemgetter(*(places[column] for column in columns))
    return replace(table, columns=columns, rows=[list(pick(row)) for row in table.rows])


def csv_text(rows: Iterable[Sequence[Cell]]) -> str:
    text = io.StringIO()
    csv.writer(text).writerows([_inert(cell) for cell in row] for row in rows)
    return text.getvalue()


def _inert(cell: Cell) -> Cell:
    """A leading apostrophe stops a spreadsheet from running text as a formula."""
    if isinstance(cell, str):
        return f"'{cell}" if cell.lstrip(" \n").startswith(FORMULA_STARTS) else cell
    return str(cell).lower() if isinstance(cell, bool) else cell
