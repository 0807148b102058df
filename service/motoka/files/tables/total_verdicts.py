"""Weighing a row's label against its arithmetic, to decide whether it is a total."""

from collections.abc import Iterator
from enum import Enum, auto

import numpy as np

from motoka.files.tables.sums import Counts, Sum
from motoka.files.tables.total_labels import Label


class RowVerdict(Enum):
    DATA = auto()
    SUSPECT = auto()
    """Kept, with a warning."""
    DOUBTFUL = auto()
    """Refused, until the caller says which it is."""
    TOTAL = auto()
    """Left out, with a warning."""


def weigh_rows(counts: Counts | None, kinds: dict[int, Label]) -> Iterator[tuple[int, RowVerdict, str]]:
    """Each row that may be a total, and the reason."""
    if counts is None:
        yield from ((row, RowVerdict.DOUBTFUL, "is called a total") for row in kinds if kinds[row] is Label.TOTAL)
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
        if verdict is not RowVerdict.DATA:
            yield row, verdict, _reason(found)
    ordinary, count = sizes[~unusual].sum(), np.count_nonzero(sizes[~unusual])
    for row in kinds.keys() - sums.keys():
        if sizes[row] >= 0.9 * ordinary and count >= (2 if kinds[row] is Label.TOTAL else 4):
            called_total = RowVerdict.TOTAL if count >= 3 else RowVerdict.DOUBTFUL
            verdict = called_total if kinds[row] is Label.TOTAL else RowVerdict.SUSPECT
            yield row, verdict, "is about as large as all the other rows together, or larger"
        elif kinds[row] is Label.TOTAL:
            beside = [sizes[other] for other in (row - 1, row + 1) if 0 <= other < len(sizes)]
            verdict = RowVerdict.SUSPECT if sizes[row] < min(beside, default=0) else RowVerdict.DOUBTFUL
            yield row, verdict, "is called a total, but is not the sum of the rows beside it"


def _reason(found: Sum) -> str:
    if found.in_block:
        return f"is one of several rows that together add up to the same as {found.parts} others"
    parts = "the other rows" if found.whole else f"{found.parts} other {'row' if found.parts == 1 else 'rows'}"
    return f"{'is' if found.exact else 'is close to'} the sum of {parts}"


def _judge(found: Sum, label: Label, pattern_digits: float) -> RowVerdict:
    """The plainer the label, the less arithmetic is needed."""
    if label is Label.TOTAL:
        return RowVerdict.TOTAL
    if label is Label.ORDINARY:
        return _judge_by_figures(found, pattern_digits)
    if not found.anchored or (found.parts == 1 and not pattern_digits):
        if found.digits >= 3 and found.parts > 1 and (found.columns > 1 or found.parts > 3):
            return RowVerdict.TOTAL if found.digits >= 6 else RowVerdict.DOUBTFUL
        return RowVerdict.SUSPECT if found.exact and (found.parts > 1 or found.columns > 1) else RowVerdict.DATA
    if pattern_digits or (label is Label.WHOLE and found.exact) or (found.columns > 1 and found.digits >= 3):
        return RowVerdict.TOTAL
    if found.parts < 3:
        return RowVerdict.SUSPECT if found.digits >= 1 else RowVerdict.DATA
    return RowVerdict.TOTAL if found.digits >= (1 if found.exact else 2) else RowVerdict.DOUBTFUL


def _judge_by_figures(found: Sum, pattern_digits: float) -> RowVerdict:
    digits = max(found.digits, pattern_digits)
    if found.digits >= (6 if found.parts > 2 else 9) and found.columns > 1:
        return RowVerdict.TOTAL
    if digits >= (2 if found.whole and found.exact else 3) and (found.columns > 1 or pattern_digits):
        return RowVerdict.DOUBTFUL
    if found.whole and found.parts > 2 and (found.exact or found.digits >= 2.5 or found.parts >= 10):
        return RowVerdict.DOUBTFUL if found.digits >= 1 or found.parts > 3 else RowVerdict.SUSPECT
    return RowVerdict.DATA
