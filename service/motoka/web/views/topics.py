"""What can be explored: each topic's frozen tables, and the API route that serves each."""

from dataclasses import dataclass

from motoka.assumptions.parts.regional import NATION_CODE, NATION_NAME
from motoka.common.tabular import Tabular
from motoka.store.catalogue import Version
from motoka.store.version_store import VersionStore
from motoka.web.views import pick

NATION, MODEL_AREAS, REGIONS = "Nation", "Transport model areas", "Regions"


@dataclass(frozen=True)
class Level:
    label: str
    table: str
    route: str


@dataclass(frozen=True)
class Topic:
    label: str
    default_measure: str
    levels: tuple[Level, ...]
    """The nation first."""


TOPICS = {
    "ownership": Topic(
        "Car ownership",
        "cars_per_capita",
        (
            Level(NATION, "national", "/v1/forecasts/national"),
            Level(MODEL_AREAS, "model_areas", "/v1/control-totals/{code}"),
            Level(REGIONS, "regions", "/v1/forecasts/regions/{code}"),
            Level("Districts", "districts", "/v1/forecasts/districts/{code}"),
        ),
    ),
    "fleet": Topic("Fleet", "electric_share_pct", (Level(NATION, "fleet", "/v1/forecasts/fleet"),)),
    "travel": Topic(
        "Travel and emissions",
        "vkt_million_km",
        (
            Level(NATION, "travel", "/v1/forecasts/travel"),
            Level(MODEL_AREAS, "travel_by_model_area", "/v1/forecasts/travel?by=model_area&area={code}"),
            Level(REGIONS, "travel_by_region", "/v1/forecasts/travel?by=region&area={code}"),
        ),
    ),
    "motorcycles": Topic(
        "Motorcycles", "motorcycles_per_capita", (Level(NATION, "vehicle_classes", "/v1/forecasts/vehicle-classes"),)
    ),
}


@dataclass(frozen=True)
class Area:
    code: str
    name: str
    level: Level

    @property
    def route(self) -> str:
        return self.level.route.format(code=self.code)

    def table(self, version_store: VersionStore, version: Version, scenario: str) -> Tabular:
        table = version_store.table(version, self.level.table, scenario)
        return table.where({"area_code": [self.code]}) if "area_code" in table.names else table


def topics_of(version: Version) -> dict[str, Topic]:
    return {name: topic for name, topic in TOPICS.items() if topic.levels[0].table in version.tables}


def areas_of(version_store: VersionStore, version: Version, topic_name: str) -> dict[str, Area]:
    topic = pick(topics_of(version), topic_name, "topic")
    areas = {NATION_CODE: Area(NATION_CODE, NATION_NAME, topic.levels[0])}
    for level in (level for level in topic.levels[1:] if level.table in version.tables):
        rows = version_store.table(version, level.table, version.default_scenario).where({"year": [version.base_year]})
        areas |= {row["area_code"]: Area(row["area_code"], row["area_name"], level) for row in rows.records()}
    return areas
