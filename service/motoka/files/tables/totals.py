"""Totals and subtotals among a table's rows, known by their labels and by their arithmetic."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Any

import numpy as np

from motoka.common.limits import MAX_FINDINGS
from motoka.errors import Finding
from motoka.files.sheets.grid import Raw, SheetRow
from motoka.files.tables.areas import AREA_FIELDS, is_nation
from motoka.files.tables.columns import LABEL_FIELDS, Shape, words
from motoka.files.tables.layout import NATION, Layout
from motoka.files.tables.records import Record, RecordReader
from motoka.files.tables.sums import Counts, Sum, rounding_step
from motoka.files.tables.values import is_number, quoted

ANYTHING = r"(zones?|areas?|households?|hh|categor(y|ies)|types?|sizes|people|population|stated|regions|districts)"
TOTAL = re.compile(
    rf"(grand |overall )?totals?( (of |for )?(all )?{ANYTHING}.*| all)?|.*\bsub ?totals?\b.*|grand totals?\b.*"
    rf"|.+ totals?|sum( of .*)?|all {ANYTHING}|tot|ttl"
)
STARTS_AS_TOTAL = re.compile(r"totals? .*")
WHOLE_PLACE = re.compile(
    r"(all|any|both|every\w*|overall|combined|whole|entire|sum|aggregate)\b.*"
    r"|.* (city|district|region|area|ward|island|board|wide|all|sum|combined)"
)
# Run over a whole column at once, to pass quickly over the many tables that have no such label.
ANY_SIGN = re.compile(r"tot|ttl|sum|all|zealand|nz|aotearoa")
CODES_FOR_ALL = {"9" * digits for digits in range(3, 8)}
MOST_CELLS = 4_000_000


class Label(Enum):
    """What a row's label suggests."""

    ORDINARY = auto()
    UNLIKE = auto()
    """A name among numbers."""
    WHOLE = auto()
    """Blank, or a word for a whole, such as 'All' or 'Tauranga City'."""
    TOTAL = auto()
    """It says 'Total', but could be a place: 'Total Oil Depot'."""


class Verdict(Enum):
    DATA = auto()
    SUSPECT = auto()
    DOUBTFUL = auto()
    TOTAL = auto()


def labelled_totals(body: list[SheetRow], layout: Layout, shape: Shape) -> list[SheetRow]:
    """The lines that their labels alone show to be totals. Those that need their figures checked are not among them."""
    keys = [index for name, index in layout.columns.items() if name in shape.identifiers]
    first = min(next(i for i, cell in enumerate(line.cells) if cell != "") for line in body[:20]) if body else 0
    columns = sorted({*keys, *range(first, min(layout.used, default=0) + 2)})
    signs = [index for index in columns if _has_sign([line.at(index) for line in body])]
    return [line for line in body if _is_total(line, keys, layout, shape)] if signs else []


def _has_sign(cells: Sequence[Any]) -> bool:
    return bool(ANY_SIGN.search("\n".join([cell for cell in cells if type(cell) is str]).lower()))


def _is_total(line: SheetRow, keys: list[int], layout: Layout, shape: Shape) -> bool:
    first = next(index for index, cell in enumerate(line.cells) if cell != "")
    has_areas = bool({NATION, *AREA_FIELDS} & layout.columns.keys())
    for index in {first, *keys}:
        cell = line.at(index)
        if not _has_sign([cell]) or shape.is_choice(cell):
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


@dataclass
class Totals:
    """Takes the totals out of a table of zones or categories. A doubtful row is an error, unless the upload decides."""

    reader: RecordReader
    notes: list[Finding] = field(default_factory=list)
    errors: list[Finding] = field(default_factory=list)

    def remove(self, records: list[Record]) -> list[Record]:
        """Categories go first, as a zone's total counts its own 'All' category twice."""
        for name in reversed(LABEL_FIELDS):
            if name in self.reader.layout.columns and self.reader.shape.counts and len(records) > 1:
                records = self._remove_along(name, records)
        return records

    def _remove_along(self, name: str, records: list[Record]) -> list[Record]:
        values = [record.values.get(name, "") for record in records]
        firsts = dict(zip(reversed(values), reversed(records), strict=True))
        labels = list(dict.fromkeys(values))
        counts = _by_label(records, values, labels, name, self.reader.shape)
        kinds = _label_kinds(labels, self._named_as_totals(records, values))
        choice, dropped = self.reader.sheet.possible_totals, {}
        for row, verdict, reason in sorted(_verdicts(counts, kinds), key=lambda each: each[0]):
            label, record = labels[row], firsts[labels[row]]
            called = quoted(label) if label else f"The row with no {name}"
            if choice == "drop" or (verdict is Verdict.TOTAL and choice is None):
                dropped[label] = (record, f"Left out as a total: {called}, which {reason}.")
            elif verdict is Verdict.DOUBTFUL and choice is None:
                advice = f"Set `possible_totals` to drop if it is a total, or to keep if it is a {name}."
                self.errors.append(self.reader.place(record, name, f"{called} {reason}. {advice}"))
            elif choice is None and len(self.notes) < MAX_FINDINGS // 10:
                advice = f"It is read as a {name}. If it is a total, set `possible_totals` to drop."
                self.notes.append(self.reader.place(record, name, f"{called} {reason}. {advice}"))
        if dropped:
            (record, message), *others = dropped.values()
            rows = ", ".join(str(other.row) for other, _ in others[:20]) + (" and more" if others[20:] else "")
            more = f" So are the totals in {'rows' if others[1:] else 'row'} {rows}." if others else ""
            self.notes.append(self.reader.place(record, name, message + more))
            return [record for record, value in zip(records, values, strict=True) if value not in dropped]
        return records

    def _named_as_totals(self, records: list[Record], values: list[str]) -> set[str]:
        """The labels of rows that a column which is not read, such as one of names, calls totals."""
        body, named = self.reader.body, set()
        for index in range(min(len(self.reader.layout.header.cells), 10)):
            if index not in self.reader.layout.columns.values() and _has_sign([line.at(index) for line in body]):
                rows = {line.number for line in body if _says_total(line.at(index))}
                named |= rows if len(rows) <= len(body) / 2 else set()
        if not named:
            return set()
        pairs = list(zip(records, values, strict=True))
        return {value for r, value in pairs if r.row in named} - {value for r, value in pairs if r.row not in named}


def _says_total(cell: Raw) -> bool:
    if not _has_sign([cell]):
        return False
    label = " ".join(words(cell))
    return bool(TOTAL.fullmatch(label) or STARTS_AS_TOTAL.fullmatch(label)) or is_nation(cell)


def _by_label(records: list[Record], values: list[str], labels: list[str], name: str, shape: Shape) -> Counts | None:
    """A row for each label, and a column for each count in each year, scenario, and zone or category."""
    given = [record.values for record in records]
    measures = [count for count in shape.counts if any(count in row for row in (*given[:100], given[-1]))]
    rows, groups = np.arange(len(records)), np.zeros(len(records), dtype=int)
    if len(labels) < len(records):
        others, seen = [other for other in shape.identifiers if other != name], dict[object, int]()
        groups = np.array([seen.setdefault(tuple(map(row.get, others)), len(seen)) for row in given])
        rows = np.array(list(map({label: row for row, label in enumerate(labels)}.__getitem__, values)))
    width = int(groups.max()) + 1
    if not measures or len(labels) * width * len(measures) > MOST_CELLS:
        return None
    table = np.zeros((len(measures), len(labels), width))
    for cells, measure in zip(table, measures, strict=True):
        np.add.at(cells, (rows, groups), [row.get(measure, np.nan) for row in given])
    table[table < 0] = np.nan
    sizes = np.nansum(min(table, key=lambda cells: np.isnan(cells).sum()), axis=1)
    return Counts(np.hstack(list(table)), sizes, np.repeat([rounding_step(cells) for cells in table], width))


def _label_kinds(labels: list[str], named_as_totals: set[str]) -> dict[int, Label]:
    """The labels that are not ordinary, by position. A sign that many rows share is no sign."""
    names = [row for row, label in enumerate(labels) if not label.isdecimal()]
    wordy = [row for row in names if not re.search("[0-9]", labels[row])]
    kinds = dict.fromkeys(wordy, Label.UNLIKE) if len(wordy) < len(labels) / 2 else {}
    wholes = [row for row in wordy if not labels[row] or WHOLE_PLACE.fullmatch(labels[row].lower())]
    wholes += [labels.index(code) for code in CODES_FOR_ALL.intersection(labels)]
    kinds |= dict.fromkeys(wholes, Label.WHOLE) if len(wholes) < len(labels) / 2 else {}
    if named_as_totals or _has_sign(labels):
        totals = (row for row, label in enumerate(labels) if label in named_as_totals or _says_total(label))
        kinds |= dict.fromkeys(totals, Label.TOTAL)
    return kinds


def _verdicts(counts: Counts | None, kinds: dict[int, Label]) -> Iterator[tuple[int, Verdict, str]]:
    """Each row that may be a total, and the reason."""
    if counts is None:
        yield from ((row, Verdict.DOUBTFUL, "is called a total") for row in kinds if kinds[row] is Label.TOTAL)
        return
    sizes = counts.sizes
    unusual = np.zeros(len(sizes), dtype=bool)
    unusual[list(kinds)] = True
    sums = {each.row: each for each in counts.sums(unusual)}
    together = [each for each in sums.values() if each.anchored and each.parts > 1]
    # Subtotals that follow one another through most of a table vouch for each other.
    is_pattern = len(together) > 1 and sum(each.parts + 1 for each in together) >= 0.8 * np.count_nonzero(sizes)
    pattern_digits = sum(each.digits for each in together if not each.whole) if is_pattern else 0.0
    for row, found in sums.items():
        verdict = _judge(found, kinds.get(row, Label.ORDINARY), pattern_digits)
        if verdict is not Verdict.DATA:
            parts = "the other rows" if found.whole else f"{found.parts} other {'row' if found.parts == 1 else 'rows'}"
            yield row, verdict, f"{'is' if found.exact else 'is close to'} the sum of {parts}"
    ordinary, count = sizes[~unusual].sum(), np.count_nonzero(sizes[~unusual])
    for row in kinds.keys() - sums.keys():
        if sizes[row] >= 0.9 * ordinary and count >= (2 if kinds[row] is Label.TOTAL else 4):
            verdict = Verdict.TOTAL if kinds[row] is Label.TOTAL else Verdict.SUSPECT
            yield row, verdict, "is about as large as all the other rows together, or larger"
        elif kinds[row] is Label.TOTAL:
            beside = [sizes[other] for other in (row - 1, row + 1) if 0 <= other < len(sizes)]
            verdict = Verdict.SUSPECT if sizes[row] < min(beside, default=0) else Verdict.DOUBTFUL
            yield row, verdict, "is called a total, but is not the sum of the rows beside it"


def _judge(found: Sum, label: Label, pattern_digits: float) -> Verdict:
    """The plainer the label, the less arithmetic is needed."""
    if label is Label.TOTAL:
        return Verdict.TOTAL
    if label is Label.ORDINARY:
        return _judge_by_figures(found, pattern_digits)
    if not found.anchored or (found.parts == 1 and not pattern_digits):
        if found.digits >= 3 and found.parts > 1 and (found.columns > 1 or found.parts > 3):
            return Verdict.TOTAL if found.digits >= 6 else Verdict.DOUBTFUL
        return Verdict.SUSPECT if found.exact and (found.parts > 1 or found.columns > 1) else Verdict.DATA
    if pattern_digits or (label is Label.WHOLE and found.exact) or (found.columns > 1 and found.digits >= 3):
        return Verdict.TOTAL
    if found.parts < 3:
        return Verdict.SUSPECT if found.digits >= 1 else Verdict.DATA
    return Verdict.TOTAL if found.digits >= (1 if found.exact else 2) else Verdict.DOUBTFUL


def _judge_by_figures(found: Sum, pattern_digits: float) -> Verdict:
    digits = max(found.digits, pattern_digits)
    if found.digits >= (6 if found.parts > 2 else 9) and found.columns > 1:
        return Verdict.TOTAL
    if digits >= 3 and (found.columns > 1 or pattern_digits):
        return Verdict.DOUBTFUL
    if found.whole and found.parts > 2 and (found.exact or found.digits >= 2.5 or found.parts >= 10):
        return Verdict.DOUBTFUL if found.digits >= 1 or found.parts > 3 else Verdict.SUSPECT
    return Verdict.DATA
