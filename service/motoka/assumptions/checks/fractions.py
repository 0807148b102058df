"""Percentages that look like fractions: 0.015 where 1.5 was meant is within range, and so draws no other warning."""

from collections.abc import Iterator

from pydantic.fields import FieldInfo

from motoka.assumptions.document import SetDocument
from motoka.assumptions.walk import dotted, figures
from motoka.common.schema import declared
from motoka.errors import Finding

# A yearly rate of a tenth of a percent is a fair assumption, whereas as a fraction it would be a startling one.
LARGEST_RATE = 0.1
STEP = 20


def fractions_for_percentages(document: SetDocument) -> Iterator[Finding]:
    """One warning for each field whose figures are all tiny, or in which some are a hundredth of those beside them."""
    for path, field, values in figures(document):
        unit = declared(field, "unit") or ""
        if unit.startswith("%") and (odd := _suspects([value for value in values if value], field, unit)):
            meant = f"{100 * odd[0]:.6g}"
            yield Finding(
                f"{odd[0]:g} is read as {odd[0]:g}{unit}. If you mean {meant}{unit}, write {meant}.", dotted(path)
            )


def _suspects(values: list[float], field: FieldInfo, unit: str) -> list[float]:
    low, high = declared(field, "likely") or (-100, 100)
    largest = 1.0 if unit == "%" else LARGEST_RATE
    # The usual range is widened, as someone who types a fraction may also be testing a bold assumption.
    tiny = [abs(value) < largest and 2 * min(low, 0) <= 100 * value <= 2 * max(high, 0) for value in values]
    if all(tiny):
        return values
    # A path may pass smoothly through zero, so only a sudden step to a hundredth counts.
    return [
        value
        for index, value in enumerate(values)
        for other in values[max(index - 1, 0) : index + 2]
        if tiny[index] and STEP < other / value < 100**2 / STEP and abs(other) >= 5 * largest
    ]
