"""Writing zones for transport modelling packages: dBase for Cube, Visum's attribute files, and Emme's batch files."""

import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import asdict

from motoka.common.schema import printable
from motoka.common.tabular import Cell, Provenance, Tabular
from motoka.errors import Finding, InvalidInputError
from motoka.files.formats.plain import with_provenance

# dBase allows a name ten characters, and older releases of Emme six.
SHORT_NAMES = {
    "households_0": "HH0",
    "households_1": "HH1",
    "households_2": "HH2",
    "households_3_plus": "HH3P",
    "household_vehicles": "HHVEH",
}
DBASE_NAME, DBASE_TEXT, DBASE_DIGITS, DBASE_FIELDS = 10, 254, 18, 255
# The year, month and day of a dBase file's last change. Fixing them keeps the bytes the same for the same figures.
DBASE_DATE = bytes((100, 1, 1))
ZONE_NUMBER = re.compile(r"0*[1-9][0-9]{0,8}")
MOST_VECTORS = 999


def write_dbase(table: Tabular, provenance: Provenance | None, warnings: Sequence[Finding] = ()) -> bytes:
    """The CSV's rows. Zone codes are numbers where they all can be, as Cube needs."""
    from shapefile import DbfWriter

    table = with_provenance(table, provenance)
    if len(table.columns) > DBASE_FIELDS:
        raise InvalidInputError(f"A dBase file holds up to {DBASE_FIELDS} columns.", field="format")
    columns = [list(cells) for cells in zip(*table.rows, strict=True)]
    if all(ZONE_NUMBER.fullmatch(str(code)) and str(code)[0] != "0" for code in columns[0]):
        columns[0] = [int(str(code)) for code in columns[0]]
    content = io.BytesIO()
    with DbfWriter(content) as writer:
        for name, cells in zip(_dbase_names(table.names), columns, strict=True):
            kinds = set(map(type, cells)) - {type(None)}
            width = max(len(str(cell).encode()) for cell in cells)
            if kinds == {int}:
                writer.field(name, "N", min(max(width, 10), DBASE_DIGITS))
            elif kinds and kinds <= {int, float} and all(abs(float(cell or 0)) < 1e10 for cell in cells):
                writer.field(name, "N", DBASE_DIGITS, 6)
            else:
                writer.field(name, "C", min(width, DBASE_TEXT))
                cells[:] = [_cut(cell) for cell in cells]
        for row in zip(*columns, strict=True):
            writer.record(*row)
    written = content.getvalue()
    return written[:1] + DBASE_DATE + written[4:]


def write_visum(table: Tabular, provenance: Provenance | None, warnings: Sequence[Finding] = ()) -> bytes:
    """One attribute of each zone for each class, and for each category, year and scenario where there are several."""
    zones, vectors = _vectors(table, "Visum")
    lines = ["$VISION", *(f"* {line}" for line in _comments(table, provenance, warnings)), "*"]
    lines += ["* Table: Version block", "*", "$VERSION:VERSNR;FILETYPE;LANGUAGE;UNIT", "13.000;Att;ENG;KM", ""]
    lines += ["*", "* Table: Zones", "*", ";".join(["$ZONE:NO", *vectors])]
    lines += [";".join(map(str, [zone, *(values.get(zone, 0) for values in vectors.values())])) for zone in zones]
    return _text(lines)


def write_emme(table: Tabular, provenance: Provenance | None, warnings: Sequence[Finding] = ()) -> bytes:
    """Origin matrices from mo1. None is deleted first, so the file cannot overwrite what a databank holds."""
    zones, vectors = _vectors(table, "Emme")
    lines = [*(f"c {line}" for line in _comments(table, provenance, warnings)), "t matrices"]
    for number, (name, values) in enumerate(vectors.items(), 1):
        lines.append(f"a matrix=mo{number} {name} 0 '{name} from Motoka'")
        lines += [f" {zone} all: {values.get(zone, 0)}" for zone in zones]
    return _text(lines)


def _vectors(table: Tabular, package: str) -> tuple[list[int], dict[str, dict[int, Cell]]]:
    """The zones' numbers, and each named figure by zone."""
    codes = table.distinct("zone")
    odd = next((code for code in codes if not ZONE_NUMBER.fullmatch(code)), None)
    if odd is not None or len(set(map(int, codes))) < len(codes):
        fault = "two codes are the same number" if odd is None else f"'{printable(odd, 40)}' is not one"
        raise InvalidInputError(f"{package} needs a whole number above 0 for each zone, but {fault}.", field="format")
    keys = [name for name in ("category", "year", "scenario") if name in table.names and len(table.distinct(name)) > 1]
    groups: dict[tuple[Cell, ...], list[dict[str, Cell]]] = {}
    for row in table.records():
        groups.setdefault(tuple(row[key] for key in keys), []).append(row)
    if len(groups) * len(SHORT_NAMES) > MOST_VECTORS:
        raise InvalidInputError(f"The limit is {MOST_VECTORS} figures for each zone. Ask for fewer.", field="format")
    vectors = {
        identifier("_".join(map(str, (short, *key)))): {int(str(row["zone"])): row[name] for row in rows}
        for key, rows in groups.items()
        for name, short in SHORT_NAMES.items()
    }
    if len(vectors) < len(groups) * len(SHORT_NAMES):
        raise InvalidInputError("Some names differ only in case or punctuation. Rename them.", field="format")
    return list(map(int, codes)), vectors


def _comments(table: Tabular, provenance: Provenance | None, warnings: Sequence[Finding]) -> Iterator[str]:
    yield "Motoka: households with 0, 1, 2 and 3+ vehicles, and their vehicles"
    facts = {name: ",".join(map(str, table.distinct(name))) for name in ("model", "year") if name in table.names}
    yield from (f"{name}: {value}" for name, value in (facts | (asdict(provenance) if provenance else {})).items())
    yield from (" ".join(f"Warning: {warning}".split()) for warning in warnings)


def _dbase_names(names: Sequence[str]) -> list[str]:
    short: list[str] = []
    for number, name in enumerate(names, 1):
        wanted = identifier((SHORT_NAMES | {"content_hash": "HASH"}).get(name, name))[:DBASE_NAME]
        while wanted in short or not wanted[:1].isalpha():
            wanted = f"F{number}_{len(wanted)}{wanted}"[:DBASE_NAME]
        short.append(wanted)
    return short


def identifier(name: str) -> str:
    return re.sub("[^A-Z0-9]+", "_", name.upper().replace("+", "P"))


def _cut(cell: Cell) -> str:
    return "" if cell is None else str(cell).encode()[:DBASE_TEXT].decode(errors="ignore")


def _text(lines: Sequence[str]) -> bytes:
    return "".join(f"{line}\r\n" for line in lines).encode("ascii", "replace")
