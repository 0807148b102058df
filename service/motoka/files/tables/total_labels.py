"""What a row's label says about whether it is a total."""

import re
from collections.abc import Sequence
from enum import Enum, auto
from typing import Any

from motoka.files.sheets.grid import Raw, SheetRow
from motoka.files.tables.areas import AREA_FIELDS, is_nation
from motoka.files.tables.columns import LABEL_FIELDS, Shape, words
from motoka.files.tables.layout import NATION, Layout
from motoka.files.tables.values import is_number

ANYTHING = r"(zones?|areas?|households?|hh|categor(y|ies)|types?|sizes|people|population|stated|regions|districts)"
TOTAL = re.compile(
    rf"(grand |overall )?totals?( (of |for )?(all )?{ANYTHING}.*| all)?|.*\bsub ?totals?\b.*|grand totals?\b.*"
    rf"|.+ totals?|sum( of .*)?|all {ANYTHING}|average|mean|median|min(imum)?|max(imum)?"
    r"|diff(erence)?|check( ?sum)?|st(andar)?d ?dev(iation)?"
)
STARTS_AS_TOTAL = re.compile(r"totals? .*")
WHOLE_PLACE = re.compile(
    r"(all|any|both|every\w*|overall|combined|whole|entire|sum|aggregate|tot|ttl)\b.*"
    r"|(.* )?(city|district|region|area|ward|island|board|wide|all|sum|combined)"
)
# Run over a whole column at once, to pass quickly over the many tables that have no such label.
ANY_SIGN = re.compile(r"total|sum|all|zealand|nz|aotearoa|average|mean|median|min|max|diff|check|dev")
CODES_FOR_ALL = {"9" * digits for digits in range(3, 8)}


class Label(Enum):
    """What a row's label suggests."""

    ORDINARY = auto()
    UNLIKE = auto()
    """A name among numbers."""
    WHOLE = auto()
    """Blank, or a word for a whole, such as 'All' or 'Tauranga City'."""
    TOTAL = auto()
    """It says 'Total', but could be a place: 'Total Oil Depot'."""


def labelled_totals(body: list[SheetRow], layout: Layout, shape: Shape) -> list[SheetRow]:
    """The lines that their labels alone show to be totals. Those that need their figures checked are not among them."""
    keys = [index for name, index in layout.columns.items() if name in shape.identifiers]
    first = min(next(i for i, cell in enumerate(line.cells) if cell != "") for line in body[:20]) if body else 0
    columns = sorted({*keys, *range(first, min(layout.used, default=0) + 2)})
    signs = [index for index in columns if has_sign([line.at(index) for line in body])]
    return [line for line in body if _is_total(line, keys, layout, shape)] if signs else []


def has_sign(cells: Sequence[Any]) -> bool:
    """A quick test of whether any of the cells could name a total."""
    return bool(ANY_SIGN.search("\n".join([cell for cell in cells if type(cell) is str]).lower()))


def _is_total(line: SheetRow, keys: list[int], layout: Layout, shape: Shape) -> bool:
    first = next(index for index, cell in enumerate(line.cells) if cell != "")
    has_areas = bool({NATION, *AREA_FIELDS} & layout.columns.keys())
    for index in {first, *keys}:
        cell = line.at(index)
        if not has_sign([cell]) or shape.is_choice(cell):
            continue
        label = " ".join(words(cell))
        if index == layout.labels:
            # 'Total cars' is a measure, whether or not the table has it.
            if label in ("total", "totals", "grand total"):
                return True
        elif is_nation(cell) and has_areas:
            continue
        elif TOTAL.fullmatch(label) or (STARTS_AS_TOTAL.fullmatch(label) and not _can_be_checked(line, layout, shape)):
            return True
    return False


def _can_be_checked(line: SheetRow, layout: Layout, shape: Shape) -> bool:
    """Whether the line is a complete row of a table whose rows can be added up."""
    fields = [(shape.fields[name], line.at(index)) for name, index in layout.columns.items() if name in shape.fields]
    filled = all(cell != "" for wanted, cell in fields if wanted.required)
    readable = all(cell == "" or is_number(cell) for wanted, cell in fields if wanted.is_number)
    return filled and readable and bool(shape.counts) and any(name in layout.columns for name in LABEL_FIELDS)


def says_total(cell: Raw) -> bool:
    """Whether a cell calls its row a total, or the nation."""
    if not has_sign([cell]):
        return False
    label = " ".join(words(cell))
    return bool(TOTAL.fullmatch(label) or STARTS_AS_TOTAL.fullmatch(label)) or is_nation(cell)


def label_kinds(labels: list[str], named_as_totals: set[str]) -> dict[int, Label]:
    """The labels that are not ordinary, by position. A sign that many rows share is no sign."""
    names = [row for row, label in enumerate(labels) if not label.isdecimal()]
    wordy = [row for row in names if not re.search("[0-9]", labels[row])]
    kinds = dict.fromkeys(wordy, Label.UNLIKE) if len(wordy) < len(labels) / 2 else {}
    wholes = [row for row in wordy if not labels[row] or WHOLE_PLACE.fullmatch(labels[row].lower())]
    wholes += [labels.index(code) for code in CODES_FOR_ALL.intersection(labels)]
    kinds |= dict.fromkeys(wholes, Label.WHOLE) if len(wholes) < len(labels) / 2 else {}
    if named_as_totals or has_sign(labels):
        totals = (row for row, label in enumerate(labels) if label in named_as_totals or says_total(label))
        kinds |= dict.fromkeys(totals, Label.TOTAL)
    return kinds
