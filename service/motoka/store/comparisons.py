"""Comparing published versions with each other and with drafts. Both take seconds, so the latest few are kept."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from motoka.analysis.comparison import SMALL_AREAS, Comparison, Side, compare
from motoka.analysis.figures import MEASURES
from motoka.analysis.preview import preview_tables
from motoka.assumptions.causes import CAUSES
from motoka.assumptions.document import SetDocument
from motoka.common.limits import MAX_REVISIONS_EXPLAINED
from motoka.common.schema import printable
from motoka.common.tabular import Tabular
from motoka.errors import InvalidInputError
from motoka.store.catalogue import Catalogue, Version
from motoka.store.drafts import Draft
from motoka.store.revisions import figure_by_version
from motoka.store.version_store import VersionStore

DUE_TO = [f"due_to_{cause}" for cause in (*CAUSES, "other")]
FIGURE_LABELS = ("scenario", "area_code", "year", "measure")
# A comparison or a preview of `nz` holds about 6 MB.
CACHED_COMPARISONS, CACHED_PREVIEWS, CACHED_FIGURES = 5, 2, 500


@dataclass(frozen=True)
class Preview:
    document: SetDocument
    scenario: str
    tables: dict[str, Tabular]
    """Those that a diff follows, bar the regions and districts."""
    comparison: Comparison | None


class Comparisons:
    """Where the earlier side lacks the scenario, its default stands in: that shows what a new scenario changes."""

    def __init__(self, version_store: VersionStore) -> None:
        self._version_store = version_store
        self.between = lru_cache(CACHED_COMPARISONS)(self._between)
        self._previews = lru_cache(CACHED_PREVIEWS)(self._preview)
        self._explained = lru_cache(CACHED_FIGURES)(self._change_in)

    def preview(self, draft: Draft, current: Version | None, scenario: str | None) -> Preview:
        """One scenario of a draft as it would be published, and how it differs from `current`."""
        return self._previews(draft.content, current, scenario)

    def revisions(
        self, catalogue: Catalogue, set_name: str, area: str, year: int, measure: str, scenario: str | None
    ) -> list[dict[str, Any]]:
        """As `figure_by_version`, with the causes of the latest changes. A cause that is not known is None."""
        figures = figure_by_version(self._version_store, catalogue.versions(set_name), area, year, measure, scenario)
        for figure in figures:
            figure |= dict.fromkeys(DUE_TO, 0 if figure["change"] == 0 else None)
        for figure in [figure for figure in figures if figure["change"]][-MAX_REVISIONS_EXPLAINED:]:
            before, after = (catalogue.resolve(set_name, figure[name]) for name in ("from_version", "version"))
            for row in self._explained(before, after, *(figure[name] for name in FIGURE_LABELS)):
                # They differ if the default scenario changed, which a diff of one scenario does not explain.
                if row["change"] == figure["change"]:
                    figure |= {name: row[name] for name in DUE_TO}
        return figures

    def _change_in(
        self, before: Version, after: Version, scenario: str, area_code: str, year: int, measure: str
    ) -> list[dict[str, Any]]:
        comparison = self.between(before, after, scenario)
        return comparison.changes_in({"area_code": [area_code], "year": [year], "measure": [measure]}).records()

    def _between(self, before: Version, after: Version, scenario: str) -> Comparison:
        return compare(self._side(before, scenario), self._side(after, scenario))

    def _preview(self, content: str, current: Version | None, scenario: str | None) -> Preview:
        document = SetDocument.model_validate_json(content)
        scenario = document.default_scenario if scenario is None else scenario
        if scenario not in document.scenarios:
            message = f"The draft has no scenario '{printable(scenario, 40)}'."
            raise InvalidInputError(message, field="scenario", choices=document.scenarios)
        before = self._side(current, scenario) if current else None
        tables = preview_tables(document, scenario, before.document if before else None)
        comparison = compare(before, Side(document, scenario, tables)) if before else None
        shown = {name: table for name, table in tables.items() if name not in SMALL_AREAS}
        return Preview(document, scenario, shown, comparison)

    def _side(self, version: Version, scenario: str) -> Side:
        scenario = scenario if scenario in version.scenarios else version.default_scenario
        tables = {
            name: self._version_store.table(version, name, scenario) for name in MEASURES if name in version.tables
        }
        return Side(self._version_store.document(version), scenario, tables, version.engine_version)
