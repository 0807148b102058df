"""Stats NZ projects the nation by percentile, whereas a set's scenarios ask for low, medium and high."""

import re
from dataclasses import replace

from motoka.assumptions.document import SetDocument
from motoka.errors import Finding, InvalidInputError
from motoka.files.tables import TableRead
from motoka.files.tables.values import percentile_in

# The bundled set takes the first pair, and its source gives the reason.
USUAL_PAIRS = ((10.0, 90.0), (5.0, 95.0), (25.0, 75.0), (2.5, 97.5))
PAIR = re.compile(r"([0-9]{1,2}(?:\.[0-9])?) ?, ?([0-9]{1,2}(?:\.[0-9])?)")
PERCENTILES_HELP = "The percentiles to take as the low and high projections, such as 5,95. Default: 10,90."


def as_variants(read: TableRead, document: SetDocument, percentiles: str | None) -> TableRead:
    """The median as the set's central variant, and two percentiles as low and high. Any other table is unchanged."""
    names = dict.fromkeys(str(row["variant"]) for row in read.rows if "variant" in row)
    central = document.population.central_variant if document.population else "medium"
    found = {percentile: name for name in names if (percentile := 50.0 if name == "median" else percentile_in(name))}
    if central in names or not found:
        if percentiles:
            raise InvalidInputError("The file has no percentiles to choose among.", field="percentiles")
        return read
    low, high = _pair(percentiles, found)
    variants = {found[each]: name for each, name in ((low, "low"), (50.0, central), (high, "high")) if each in found}
    variants |= {name: name for name in ("low", "high") if name in names and name not in variants.values()}
    taken = ", ".join(f"{old} as {new}" for old, new in variants.items() if old != new)
    others = [name for name in names if name not in variants]
    advice = " Set `percentiles` to take others as low and high." if len(found) > 3 else ""
    note = Finding(f"Read {taken}." + (f" Left out: {', '.join(others[:20])}.{advice}" if others else ""))
    kept = [index for index, row in enumerate(read.rows) if row["variant"] in variants]
    rows = [read.rows[index] | {"variant": variants[read.rows[index]["variant"]]} for index in kept]
    return replace(
        read, rows=rows, notes=[*read.notes, note], place=lambda at, name, message: read.place(kept[at], name, message)
    )


def _pair(percentiles: str | None, found: dict[float, str]) -> tuple[float, float]:
    if not percentiles:
        return next((pair for pair in USUAL_PAIRS if set(pair) <= found.keys()), USUAL_PAIRS[0])
    pair = PAIR.fullmatch(percentiles.strip())
    low, high = (float(pair[1]), float(pair[2])) if pair else (0.0, 0.0)
    if not (low < 50 < high and {low, high} <= found.keys()):
        message = "Give two of the file's percentiles, one on each side of the median, such as 5,95."
        raise InvalidInputError(message, field="percentiles", choices=[f"{each:g}" for each in sorted(found)])
    return low, high
