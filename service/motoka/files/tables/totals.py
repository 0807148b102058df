"""Taking totals and subtotals out of a table of zones or categories."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

import numpy as np

from motoka.common.limits import MAX_FINDINGS
from motoka.errors import Finding
from motoka.files.tables.columns import LABEL_FIELDS, Shape
from motoka.files.tables.records import Record, RecordReader
from motoka.files.tables.sums import Counts, rounding_step
from motoka.files.tables.total_labels import WHOLE_PLACE, has_sign, label_kinds, says_total
from motoka.files.tables.total_verdicts import RowVerdict, weigh_rows
from motoka.files.tables.values import quoted

MOST_CELLS = 4_000_000


@dataclass
class TotalRemover:
    """Takes the totals out of a table of zones or categories. A doubtful row is an error, unless the upload decides."""

    reader: RecordReader
    notes: list[Finding] = field(default_factory=list)
    errors: list[Finding] = field(default_factory=list)

    def remove(self, records: list[Record]) -> list[Record]:
        """Categories go first, as a zone's total counts its own 'All' category twice."""
        for name in reversed(LABEL_FIELDS):
            if name in self.reader.layout.columns and self.reader.shape.counts and len(records) > 1:
                if labels := {each.values.get(name) for each in self._settle(name, self._along(name, records))}:
                    records = [record for record in records if record.values.get(name) not in labels]
                if name == "category":
                    dropped = set(map(id, self._settle(name, _within_zones(records, self.reader.shape))))
                    records = [record for record in records if id(record) not in dropped]
        return records

    def _along(self, name: str, records: list[Record]) -> list[tuple[Record, RowVerdict, str]]:
        """The first record of each zone or category that may be the total of others."""
        values = [record.values.get(name, "") for record in records]
        labels = list(dict.fromkeys(values))
        counts = _by_label(records, values, labels, name, self.reader.shape)
        kinds = label_kinds(labels, self._named_as_totals(records, values))
        verdicts = sorted(weigh_rows(counts, kinds), key=lambda each: each[0])
        firsts = dict(zip(reversed(values), reversed(records), strict=True)) if verdicts else {}
        return [(firsts[labels[row]], verdict, reason) for row, verdict, reason in verdicts]

    def _settle(self, name: str, verdicts: Iterable[tuple[Record, RowVerdict, str]]) -> list[Record]:
        """The records to leave out. Each of the others becomes a warning or an error."""
        choice, dropped = self.reader.sheet.possible_totals, []
        for record, verdict, reason in verdicts if choice != "keep" else ():
            called = quoted(record.values[name]) if name in record.values else f"The row with no {name}"
            if choice == "drop" or verdict is RowVerdict.TOTAL:
                dropped.append((record, f"{called} {reason}, so it is left out as a total."))
            elif verdict is RowVerdict.DOUBTFUL:
                advice = f"Set `possible_totals` to drop if it is a total, or to keep if it is a {name}."
                self.errors.append(self.reader.place(record, name, f"{called} {reason}. {advice}"))
            elif len(self.notes) < MAX_FINDINGS // 10:
                advice = f"It is read as a {name}. If it is a total, set `possible_totals` to drop."
                self.notes.append(self.reader.place(record, name, f"{called} {reason}. {advice}"))
        if dropped:
            (record, message), *others = dropped
            rows = ", ".join(str(other.row) for other, _ in others[:20]) + (" and more" if others[20:] else "")
            more = f" So {'are rows' if others[1:] else 'is row'} {rows}." if others else ""
            self.notes.append(self.reader.place(record, name, message + more))
        return [record for record, _ in dropped]

    def _named_as_totals(self, records: list[Record], values: list[str]) -> set[str]:
        """The labels of rows that a column which is not read, such as one of names, calls totals."""
        body, named = self.reader.body, set()
        for index in range(min(len(self.reader.layout.header.cells), 10)):
            if index not in self.reader.layout.columns.values() and has_sign([line.at(index) for line in body]):
                rows = {line.number for line in body if says_total(line.at(index))}
                named |= rows if len(rows) <= len(body) / 2 else set()
        if not named:
            return set()
        pairs = list(zip(records, values, strict=True))
        return {value for r, value in pairs if r.row in named} - {value for r, value in pairs if r.row not in named}


def _within_zones(records: list[Record], shape: Shape) -> Iterator[tuple[Record, RowVerdict, str]]:
    """A total that only some zones have, or that each zone names differently, such as 'Zone 12'."""
    uses = Counter(record.values.get("category", "") for record in records)
    wholes = {label for label in uses if not label or WHOLE_PLACE.fullmatch(label.lower())}
    lone = {label for label, count in uses.items() if count == 1} if max(uses.values(), default=0) > 1 else set()
    if not wholes | lone:
        return
    zones: dict[object, list[Record]] = defaultdict(list)
    for record in records:
        zones[tuple(record.values.get(name) for name in shape.identifiers if name != "category")].append(record)
    for rows in (rows for rows in zones.values() if len(rows) > 2):
        counts = [row.values.get(shape.counts[0], 0) for row in rows]
        largest = rows[counts.index(max(counts))]
        label = largest.values.get("category", "")
        if (label in wholes or label in lone) and max(counts) > 0 and abs(2 * max(counts) - sum(counts)) < 0.5:
            verdict = RowVerdict.TOTAL if label in wholes else RowVerdict.DOUBTFUL
            yield largest, verdict, "is the sum of its zone's other categories"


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
