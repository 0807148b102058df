"""Comparing published versions with each other and with drafts. Both take seconds, so the latest few are kept."""

from dataclasses import dataclass
from functools import lru_cache

from motoka.analysis.comparison import MEASURES, Comparison, Side, compare
from motoka.assumptions.document import SetDocument
from motoka.common.schema import printable
from motoka.common.tabular import Tabular
from motoka.errors import InvalidInputError
from motoka.forecast.engine import compute
from motoka.store.catalogue import Version
from motoka.store.drafts import Draft
from motoka.store.version_store import VersionStore


@dataclass(frozen=True)
class Preview:
    document: SetDocument
    scenario: str
    tables: dict[str, Tabular]
    comparison: Comparison | None


class Comparisons:
    """Where the earlier side lacks the scenario, its default stands in: that shows what a new scenario changes."""

    def __init__(self, version_store: VersionStore) -> None:
        self._version_store = version_store
        self.between = lru_cache(8)(self._between)
        self._previews = lru_cache(4)(self._preview)

    def preview(self, draft: Draft, current: Version | None, scenario: str | None) -> Preview:
        return self._previews(draft.content, current, scenario)

    def _between(self, before: Version, after: Version, scenario: str) -> Comparison:
        return compare(self._side(before, scenario), self._side(after, scenario))

    def _preview(self, content: str, current: Version | None, scenario: str | None) -> Preview:
        document = SetDocument.model_validate_json(content)
        scenario = document.default_scenario if scenario is None else scenario
        if scenario not in document.scenarios:
            message = f"The draft has no scenario '{printable(scenario, 40)}'."
            raise InvalidInputError(message, field="scenario", choices=document.scenarios)
        # Every scenario is computed, so that whatever would stop the publish shows here.
        results = compute(document)
        tables = {name: results[name, scenario] for name in MEASURES if (name, scenario) in results}
        comparison = compare(self._side(current, scenario), Side(document, scenario, tables)) if current else None
        return Preview(document, scenario, tables, comparison)

    def _side(self, version: Version, scenario: str) -> Side:
        scenario = scenario if scenario in version.scenarios else version.default_scenario
        tables = {
            name: self._version_store.table(version, name, scenario) for name in MEASURES if name in version.tables
        }
        return Side(self._version_store.document(version), scenario, tables)
