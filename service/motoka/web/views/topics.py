"""What can be explored: each topic's frozen tables, and their areas."""

from dataclasses import dataclass

from motoka.analysis.selection import find_area
from motoka.assumptions.parts.regional import NATION_CODE, NATION_NAME
from motoka.common.tabular import Tabular
from motoka.forecast.tables.declaration import ResultTable, Topic
from motoka.forecast.tables.ownership import DISTRICTS, MODEL_AREAS
from motoka.forecast.tables.registry import TABLES
from motoka.store.catalogue import Version
from motoka.store.version_store import VersionStore
from motoka.web.page import Page
from motoka.web.templating import link
from motoka.web.views import pick

TOPICS = {table.topic.name: table.topic for table in TABLES.values() if table.topic}


@dataclass(frozen=True)
class Area:
    code: str
    name: str
    source: ResultTable
    aliases: tuple[str, ...] = ()

    @property
    def short_name(self) -> str:
        """A model area is known by its code, and any other area by its name."""
        return self.code if self.source is MODEL_AREAS else self.name

    @property
    def route(self) -> str:
        """Where the API serves it."""
        return self.source.url(None if self.code == NATION_CODE else self.code)

    def table(self, version_store: VersionStore, version: Version, scenario: str) -> Tabular:
        """This area's rows, in every year that is stored."""
        table = version_store.table(version, self.source.name, scenario)
        return table.where({"area_code": [self.code]}) if "area_code" in table.names else table


def topics_of(version: Version) -> dict[str, Topic]:
    """The topics that a version has figures for."""
    return {name: topic for name, topic in TOPICS.items() if _tables_of(version, topic)}


def tabs_of(page: Page, version: Version, scenario: str, area: str | None = None) -> list[tuple[str, str]]:
    """The text and address of each of Explore's tabs. Each keeps the scenario, and the area if it has that area."""
    kept, tabs = page.kept(version) | {"scenario": scenario}, []
    for name, topic in topics_of(version).items():
        has_area = area in areas_of(page.services.version_store, version, name)
        tabs.append((topic.label, link("/", kept, topic=name, area=area if has_area else None)))
    if "national_by_size" in version.tables:
        tabs.insert(1, ("Household types", link("/households", kept, area=area)))
    if DISTRICTS.name in version.tables:
        tabs.insert(1, ("Map of districts", link("/map", kept)))
    return tabs


def areas_of(version_store: VersionStore, version: Version, topic_name: str) -> dict[str, Area]:
    """A topic's areas by code, the nation first."""
    nation, *others = _tables_of(version, pick(topics_of(version), topic_name, "topic"))
    areas = {NATION_CODE: Area(NATION_CODE, NATION_NAME, nation)}
    for table in others:
        areas |= _areas_in(version_store, version, table)
    return areas


def model_areas(version_store: VersionStore, version: Version) -> dict[str, Area]:
    """The transport models' areas by code. A national set has none."""
    return _areas_in(version_store, version, MODEL_AREAS) if MODEL_AREAS.name in version.tables else {}


def find_model_area(version_store: VersionStore, version: Version, name: str) -> Area:
    """By any of its names, in any letter case."""
    table = version_store.table(version, MODEL_AREAS.name, version.default_scenario)
    return model_areas(version_store, version)[find_area(table, name, "model")]


def _areas_in(version_store: VersionStore, version: Version, table: ResultTable) -> dict[str, Area]:
    rows = version_store.table(version, table.name, version.default_scenario).where({"year": [version.base_year]})
    return {
        code: Area(code, name, table, tuple(alias for alias, own in rows.area_aliases.items() if own == code))
        for code, name in ((row["area_code"], row["area_name"]) for row in rows.records())
    }


def _tables_of(version: Version, topic: Topic) -> list[ResultTable]:
    return [table for name, table in TABLES.items() if table.topic is topic and name in version.tables]
