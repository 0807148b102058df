"""Identifying an allocation that has no receipt.

Zones are never stored, so their figures cannot be compared one by one. Their sums can be, with the control totals.
"""

from collections import Counter
from decimal import Decimal

from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES
from motoka.proof.difference import Difference
from motoka.proof.identify.answer import Identification, verdict
from motoka.proof.identify.candidates import Claim, candidates
from motoka.proof.identify.cells import label_key, written_number
from motoka.proof.identify.downloads import Download, FileRow
from motoka.proof.identify.served import Budget, ServedTables
from motoka.store.catalogue import Catalogue
from motoka.store.version_store import VersionStore

ZONES_UNCHECKED = "Motoka keeps no zones, so each zone's figures can be confirmed only in the file as it was served."
SUMS_AGREE = "The zones add up to the version's control totals."
SUMS_MAY_DIFFER = "Sums also differ if zones have been cut from the file, or if it was made with scale=totals."


def is_allocation(download: Download) -> bool:
    """Whether the rows are zones. Even with those renamed, only an allocation has a model and classes but no area."""
    names = {column.name for row in download.rows[:1] for column in row.columns}
    return "zone" in names or ({"model", "households_0"} <= names and not names & {"area_code", "area_name"})


def identify_allocation(version_store: VersionStore, catalogue: Catalogue, download: Download) -> Identification:
    """Name the version, and compare the zones' sums with its control totals. That alone never makes a file genuine."""
    stated = {column.name: row.at(column) for row in download.facts for column in row.columns}

    def label(row: FileRow, name: str) -> str:
        return label_key(name, row.get(name) or stated.get(name))

    claim = Claim(*(label(download.rows[0], name) for name in Claim._fields))
    versions = [each for each in candidates(catalogue, claim) if each.content_hash == claim.content_hash]
    if not versions or "model_areas" not in versions[0].tables:
        return Identification(summary="Not recognised: these are zones, and they name no version that is held here.")
    sums: Counter[tuple[str, ...]] = Counter()
    for row in download.rows:
        run = tuple(label(row, name) for name in ("scenario", "model", "year"))
        for column in (column for column in row.columns if column.name in HOUSEHOLD_CLASSES):
            sums[*run, column.name] += int(written_number(row.at(column), download.decimal_mark) or Decimal())

    tables, differences = ServedTables(version_store, versions[0], {}, Budget()), []
    for (scenario, model, year, name), found in sums.items():
        served = None
        if scenario in versions[0].scenarios:
            table = tables.get("model_areas", scenario)
            served = next((row[table.places[name]] for row in table.rows({"area_code": model, "year": year})), None)
        if found != served:
            figure = f"The sum of {name} ({model.upper()}, {year}, {scenario})"
            differences.append(Difference(column=name, figure=figure, found=found, served=served))
    notes = [SUMS_MAY_DIFFER] if differences else [SUMS_AGREE] if sums else []
    return verdict(catalogue, versions[:1], differences, 0, unchecked=[ZONES_UNCHECKED], notes=notes)
