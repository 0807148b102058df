"""JSON and CSV."""

import csv
import io
import json
from collections.abc import Iterable, Sequence
from dataclasses import asdict

from motoka.common.tabular import Cell, Column, Provenance, Tabular

PROVENANCE_COLUMNS = (
    Column("set", description="The assumption set."),
    Column("version", description="Its version. Pin this to get the same figures again."),
    Column("scenario", description="The scenario."),
    Column("content_hash", description="The hash of that version's content."),
)
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def write_json(table: Tabular, provenance: Provenance) -> bytes:
    body = asdict(provenance) | {"rows": table.records()}
    return json.dumps(body, separators=(",", ":"), ensure_ascii=False, allow_nan=False).encode()


def write_csv(table: Tabular, provenance: Provenance | None = None) -> bytes:
    """With a byte-order mark, without which Excel garbles macrons."""
    table = with_provenance(table, provenance)
    return csv_text([table.names, *table.rows]).encode("utf-8-sig")


def with_provenance(table: Tabular, provenance: Provenance | None) -> Tabular:
    if provenance is None:
        return table
    added = [column for column in PROVENANCE_COLUMNS if column.name not in table.names]
    cells = [getattr(provenance, column.name) for column in added]
    at = next((index for index, column in enumerate(table.columns) if column.since), len(table.columns))
    rows = [[*row[:at], *cells, *row[at:]] for row in table.rows]
    return Tabular((*table.columns[:at], *added, *table.columns[at:]), rows)


def csv_text(rows: Iterable[Sequence[Cell]]) -> str:
    text = io.StringIO()
    csv.writer(text).writerows([_inert(cell) for cell in row] for row in rows)
    return text.getvalue()


def _inert(cell: Cell) -> Cell:
    """A leading apostrophe stops a spreadsheet from running text as a formula."""
    if isinstance(cell, str):
        return f"'{cell}" if cell.lstrip(" \n").startswith(FORMULA_STARTS) else cell
    return str(cell).lower() if isinstance(cell, bool) else cell
