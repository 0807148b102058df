"""Identifying a file of forecast figures. Whatever it no longer says about where it came from is searched for."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from motoka.common.clock import timestamp
from motoka.files.sheets.grid import as_text
from motoka.files.tables.values import year_in
from motoka.proof.difference import Difference
from motoka.proof.identify.answer import Identification, verdict
from motoka.proof.identify.candidates import Claim, candidates
from motoka.proof.identify.cells import is_blank, label_key
from motoka.proof.identify.downloads import VERSION_FACTS, Download, FileColumn, FileRow
from motoka.proof.identify.layout import AlikeRows
from motoka.proof.identify.matching import Reading, Tally, compare, difference_at, shown
from motoka.proof.identify.served import Budget, ServedTables, depends_on_base_year
from motoka.store.catalogue import Catalogue, Version
from motoka.store.version_store import VersionStore

ROWS_SAMPLED = 6
LABELS_NAMED = 6
NOT_PLACED = "Not recognised: this file names no version that is held here, and its figures match none."
NO_FIGURES = "Not recognised: this file has no figures under the headings that Motoka's downloads have."


@dataclass(frozen=True)
class Placing:
    """Rows, and the reading that explains them best."""

    layouts: list[AlikeRows]
    reading: Reading
    tally: Tally

    @property
    def version(self) -> Version:
        return self.reading.tables.version


def identify_tables(
    version_store: VersionStore, catalogue: Catalogue, download: Download, filename: str
) -> Identification:
    """Compare every figure of `download` with the version that it names, or else with the one that fits it best."""
    budget, placings, unchecked, others = Budget(), [], list(download.unchecked), []
    is_named = False
    for (_, claim), rows in _by_claim(download).items():
        layouts = _layouts(rows, download.decimal_mark)
        unchecked += [_unknown_column(layout, name) for layout in layouts for name in layout.unknown]
        if not (layouts := [layout for layout in layouts if layout.measures]):
            continue
        versions = candidates(catalogue, claim, filename)
        fits = [_best_reading(budget, version_store, each, layouts, _scenario(download)) for each in versions]
        fits.sort(key=lambda placing: _rank(placing.tally))
        placings += fits[:1]
        is_named = is_named or any(map(claim.names, versions))
        others.append({fit.version.name for fit in fits[1:] if fit.tally.checked and not fit.tally.differences})
    unchecked = list(dict.fromkeys(unchecked))
    if not placings:
        return Identification(summary=NO_FIGURES, unchecked=unchecked)
    agreed, checked = (sum(getattr(each.tally, name) for each in placings) for name in ("agreed", "checked"))
    if 2 * agreed < checked and not is_named:
        return Identification(summary=NOT_PLACED, unchecked=unchecked)
    return _answer(catalogue, download, placings, unchecked, sorted(set.intersection(*others)))


def _by_claim(download: Download) -> dict[tuple[str | None, Claim], list[FileRow]]:
    """The rows of each sheet, by what they say about their version."""
    for_all = {column.name: row.at(column) for row in download.facts for column in row.columns}
    groups: dict[tuple[str | None, Claim], list[FileRow]] = {}
    for row in download.rows:
        claim = Claim.of({name: row.get(name) or for_all.get(name, "") for name in Claim._fields})
        groups.setdefault((row.sheet, claim), []).append(row)
    return groups


def _scenario(download: Download) -> str:
    return next((as_text(cell) for row in download.facts if (cell := row.get("scenario"))), "")


def _layouts(rows: list[FileRow], decimal_mark: str) -> list[AlikeRows]:
    by_names: dict[tuple[str, ...], list[FileRow]] = {}
    for row in rows:
        by_names.setdefault(tuple(column.name for column in row.columns), []).append(row)
    return [AlikeRows(alike, decimal_mark) for alike in by_names.values()]


def _best_reading(
    budget: Budget, version_store: VersionStore, version: Version, layouts: list[AlikeRows], scenario: str
) -> Placing:
    """Readings are tried on a few rows, and on all of them only if those agree, or if no reading does better."""
    samples = [(layout, layout.rows[:: -(-len(layout.rows) // ROWS_SAMPLED)]) for layout in layouts]
    wholes = [(layout, layout.rows) for layout in layouts]
    whole_tables = ServedTables(version_store, version, _wanted(wholes), budget)

    def in_full(reading: Reading) -> Placing:
        reading = reading._replace(tables=whole_tables)
        return Placing(layouts, reading, compare(reading, wholes))

    placings, near_misses = [], []
    for reading in _readings(ServedTables(version_store, version, _wanted(samples), budget), layouts, scenario):
        tally = compare(reading, samples)
        if tally.differences:
            near_misses.append((_rank(tally), reading))
            continue
        placings.append(in_full(reading))
        if not placings[-1].tally.differences:
            break
    placings = placings or [in_full(min(near_misses, key=lambda miss: miss[0])[1])]
    return min(placings, key=lambda placing: _rank(placing.tally))


def _readings(tables: ServedTables, layouts: list[AlikeRows], stated_scenario: str) -> Iterator[Reading]:
    version = tables.version
    names = sorted(version.scenarios, key=lambda name: name != version.default_scenario)
    choices = [(name,) for name in names] + ([tuple(names)] if any(map(_repeats_its_keys, layouts)) else [])
    if all(row.get("scenario") for layout in layouts for row in layout.rows):
        choices = [()]
    elif stated_scenario:
        choices = [tuple(name for name in names if name in stated_scenario.split(","))]
    base_years: list[int | None] = [None]
    if any(depends_on_base_year(layout.measures) for layout in layouts):
        base_years += _years(tables)
    return (Reading(tables, scenarios, year) for year in base_years for scenarios in choices)


def _years(tables: ServedTables) -> list[int]:
    """Every year that growth or an index can be measured from."""
    version = tables.version
    names = (name for name in ("national", "inputs") if name in version.tables)
    return sorted({year for name in names for year in tables.whole(name).distinct("year")})


def _repeats_its_keys(layout: AlikeRows) -> bool:
    """As a download of several scenarios does, once its scenario column is cut."""
    return len({tuple(row.get(name) for name in layout.keys) for row in layout.rows}) < len(layout.rows)


def _wanted(parts: Sequence[tuple[AlikeRows, Sequence[FileRow]]]) -> dict[str, set[str]]:
    kept = (name for name in ("area_code", "year") if all(name in layout.keys for layout, _ in parts))
    return {name: {label_key(name, row.get(name)) for _, rows in parts for row in rows} for name in kept}


def _rank(tally: Tally) -> tuple[int, int, float]:
    """Of readings that differ in as many places, the one whose figures are nearest is best."""
    return len(tally.differences), -tally.agreed, sum(map(_distance, tally.differences))


def _distance(difference: Difference) -> float:
    try:
        return min(abs(float(difference.found) / float(difference.served) - 1), 1.0)
    except (TypeError, ValueError, ZeroDivisionError):
        return 1.0


def _facts(version: Version) -> dict[str, str | int]:
    values = version.set_name, version.version, version.content_hash, timestamp(version.published_at)
    return dict(zip(VERSION_FACTS, values, strict=True))


def _misstated(rows: Sequence[FileRow], version: Version) -> Iterator[Difference]:
    facts = _facts(version)
    keys = {name: label_key(name, fact) for name, fact in facts.items()}

    def is_wrong(row: FileRow, column: FileColumn) -> bool:
        cell = row.at(column)
        return not is_blank(cell) and label_key(column.name, cell) != keys[column.name]

    for row in rows:
        for column in (column for column in row.columns if column.name in facts and is_wrong(row, column)):
            figure = f"The {column.name} that the file names"
            yield difference_at(row, column, figure=figure, found=shown(row.at(column)), served=facts[column.name])


def _answer(
    catalogue: Catalogue, download: Download, placings: list[Placing], unchecked: list[str], also: list[str]
) -> Identification:
    shares: Counter[Version] = Counter()
    differences = []
    for placing in placings:
        shares[placing.version] += placing.tally.checked
        rows = [row for layout in placing.layouts for row in layout.rows]
        differences += [*placing.tally.differences, *_misstated(rows, placing.version)]
    versions = [version for version, _ in shares.most_common()]
    differences += _misstated(download.facts, versions[0])
    # One cell of an IAMC file labels the figures of every year.
    by_cell = {(each.sheet or "", each.row or 0, each.cell, each.column): each for each in differences}
    if coarse := sum(placing.tally.too_coarse for placing in placings):
        unchecked.append(f"Figures that are rounded to a single digit prove nothing, and {coarse:,} are.")
    return verdict(
        catalogue,
        versions,
        [by_cell[place] for place in sorted(by_cell, key=lambda place: place[:2])],
        shares.total(),
        rounded=sum(placing.tally.rounded for placing in placings),
        tables=list({name: None for placing in placings for name in placing.tally.tables}),
        scenarios=list({name: None for placing in placings for name in placing.tally.scenarios}),
        also_versions=also,
        **_last_figure(placings[0]),
        unchecked=unchecked,
        notes=list({note: None for placing in placings for note in _notes(placing)}),
    )


def _last_figure(placing: Placing) -> dict[str, Any]:
    row = placing.layouts[0].rows[-1]
    area, year = label_key("area_code", row.get("area_code")), year_in(row.get("year") or "")
    tables = placing.reading.tables
    names = (name for name in ("model_areas", "regions", "districts") if name in placing.tally.tables)
    codes = (code for name in names for code in tables.whole(name).distinct("area_code"))
    return {"area_code": next((code for code in codes if label_key("area_code", code) == area), None), "year": year}


def _unknown_column(layout: AlikeRows, name: str) -> str:
    sheet = layout.rows[0].sheet
    return f"Column '{name}'" + (f" of sheet '{sheet}'" if sheet else "") + " is not one of a published table's."


def _notes(placing: Placing) -> Iterator[str]:
    if placing.reading.base_year:
        yield f"Growth factors or indexes are measured from {placing.reading.base_year}."
    for name, labels in placing.tally.inferred.items():
        listed = ", ".join(str(label) for label in list(labels)[:LABELS_NAMED])
        more = f" and {len(labels) - LABELS_NAMED} more" if len(labels) > LABELS_NAMED else ""
        yield f"The file has no {name} column. Its figures are those of {listed}{more}."
