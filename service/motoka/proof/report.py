"""What a business case should say about the version that it used. The printable report and the bundle share it."""

from dataclasses import dataclass
from typing import Any

from motoka.assumptions.document import SetDocument
from motoka.assumptions.fields import Table
from motoka.assumptions.walk import dotted, leaves
from motoka.common.clock import NEW_ZEALAND
from motoka.store.catalogue import Catalogue, Version, VersionStatus
from motoka.store.version_store import VersionStore

YEARS_BETWEEN_HEADLINES = 10


@dataclass(frozen=True)
class InputSource:
    field: str
    basis: str | None
    """Observed, projected, derived or assumed. Only a table states one."""
    source: str


@dataclass(frozen=True)
class VersionReport:
    version: Version
    status: VersionStatus
    replaced: Version | None
    citation: str
    description: str
    scenarios: dict[str, str | None]
    """Each scenario's reason."""
    sources: list[InputSource]
    headlines: list[dict[str, Any]]
    """Ownership rows of the nation and each model area, with their `scenario`, ten years apart and in the last year."""


def version_report(version_store: VersionStore, catalogue: Catalogue, version: Version) -> VersionReport:
    """Everything in it is read from what was published. Only the version's standing can change."""
    document = version_store.document(version)
    years = [*version.years[::YEARS_BETWEEN_HEADLINES], version.horizon_year]
    headlines = [
        {"scenario": scenario} | row
        for name in ("national", "model_areas")
        if name in version.tables
        for scenario in version.scenarios
        for row in version_store.table(version, name, scenario).where({"year": years}).records()
    ]
    return VersionReport(
        version,
        catalogue.status(version),
        catalogue.replaced(version),
        citation(version),
        document.description,
        {name: document.scenarios[name].reason for name in version.scenarios},
        input_sources(document),
        headlines,
    )


def citation(version: Version) -> str:
    """A reference that pins both the inputs and the results, and stays the same for good."""
    day = version.published_at.astimezone(NEW_ZEALAND)
    return (
        f"{version.title.rstrip('.')}. Motoka assumption set '{version.set_name}', version {version.version}, "
        f"published {day.day} {day:%B %Y}. Content hash {version.content_hash}. Results hash {version.results_hash}."
    )


def input_sources(document: SetDocument) -> list[InputSource]:
    """Where each table came from, and the source or reason that each other group of inputs gives."""
    sources = []
    for path, _, value in leaves(document):
        if isinstance(value, Table):
            sources.append(InputSource(dotted(path), value.basis, value.source))
        elif isinstance(value, str) and path[-1].endswith(("source", "reason")):
            sources.append(InputSource(dotted(path).removesuffix(".source").removesuffix(".reason"), None, value))
    return sources
