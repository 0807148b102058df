"""JSON and CSV."""

import csv
import io
import json
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from operator import itemgetter

from motoka.common.tabular import SCENARIO_COLUMN, Cell, Column, Provenance, Tabular

PROVENANCE_COLUMNS = (
    Column("set", description="The assumption set."),
    Column("version", description="Its version. Pin this to get the same figures again."),
    SCENARIO_COLUMN,
    Column("content_hash", description="The hash of that version's content."),
)
ROWS_AT_ONCE = 2_000
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
# Quicker libraries spell some numbers differently, and a pinned answer must keep its bytes.
_JSON = json.JSONEncoder(separators=(",", ":"), ensure_ascii=False, allow_nan=False, check_circular=False)


def write_json(table: Tabular, provenance: Provenance) -> bytes:
    body = vars(provenance) | ({"sources": table.sources} if table.sources else {})
    if len(table.rows) <= ROWS_AT_ONCE:
        return _JSON.encode(body | {"rows": table.records()}).encode()
    content, opening = io.BytesIO(), _JSON.encode(body)[:-1] + ',"rows":['
    for number, part in enumerate(_in_parts(table)):
        content.write((("," if number else opening) + _JSON.encode(part.records())[1:-1]).encode())
    content.write(b"]}")
    return content.getvalue()


def write_csv(table: Tabular, provenance: Provenance | None = None) -> bytes:
    """With a byte-order mark, without which Excel garbles macrons."""
    content = io.BytesIO()
    for number, part in enumerate(with_provenance(part, provenance) for part in _in_parts(table)):
        text = io.StringIO()
        csv.writer(text).writerows(zip(*map(_inert_column, zip(*part.rows, strict=True)), strict=True))
        content.write(b"" if number else csv_bytes([part.names]))
        content.write(text.getvalue().encode())
    return content.getvalue()


def _in_parts(table: Tabular) -> Iterator[Tabular]:
    """So that a long table is never copied whole. An empty one has a single part."""
    for start in range(0, len(table.rows) or 1, ROWS_AT_ONCE):
        yield Tabular(table.columns, table.rows[start : start + ROWS_AT_ONCE])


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
    facts = [getattr(provenance, column.name) for column in added]
    places = {column: place for place, column in enumerate((*table.columns, *added))}
    first = [column for column in table.columns if not column.since and column not in PROVENANCE_COLUMNS]
    columns = (
        *first,
        *(each for each in PROVENANCE_COLUMNS if each in places),
        *(each for each in places if each.since),
    )
    if columns == table.columns:
        return table
    pick = itemgetter(*(places[column] for column in columns))
    return replace(table, columns=columns, rows=[list(pick(row + facts)) for row in table.rows])


def csv_bytes(rows: Iterable[Sequence[Cell]], encoding: str = "utf-8-sig") -> bytes:
    """Each row is encoded as it comes."""
    content = io.BytesIO()
    with io.TextIOWrapper(content, encoding, newline="") as text:
        csv.writer(text).writerows([_inert(cell) for cell in row] for row in rows)
        text.flush()
        return content.getvalue()


def csv_text(rows: Iterable[Sequence[Cell]]) -> str:
    text = io.StringIO()
    csv.writer(text).writerows([_inert(cell) for cell in row] for row in rows)
    return text.getvalue()


def _inert(cell: Cell) -> Cell:
    """A leading apostrophe stops a spreadsheet from running text as a formula."""
    if isinstance(cell, str):
        return f"'{cell}" if cell.lstrip(" \n").startswith(FORMULA_STARTS) else cell
    return str(cell).lower() if isinstance(cell, bool) else cell
