"""The selectors that every forecast route takes, and the answer made from them."""

from dataclasses import dataclass
from typing import Annotated, Literal

from fastapi import Depends, Query, Request, Response
from starlette.concurrency import run_in_threadpool

from motoka.analysis.selection import RowSource
from motoka.api.delivery import deliver
from motoka.api.negotiation import choose_format
from motoka.api.pull import Pull, make_pull
from motoka.api.services import CatalogueDep, Services, ServicesDep
from motoka.common.limits import MAX_VERSION
from motoka.common.tabular import Provenance, Tabular
from motoka.common.years import YEARS_HELP, parse_years
from motoka.errors import InvalidInputError
from motoka.files.formats import FORMATS
from motoka.store.catalogue import Catalogue, Version

DEFAULT_SET = "nz"
MEDIA_TYPES = {name: format.media_type for name, format in FORMATS.items()}

ScenarioQuery = Annotated[str | None, Query(description="Default: the set's own.", examples=["medium"])]
YearsQuery = Annotated[
    str | None, Query(max_length=1000, description=f"{YEARS_HELP} Default: all.", examples=["2031,2041"])
]


async def _version(
    catalogue: CatalogueDep,
    set_name: Annotated[str, Query(alias="set", description="The assumption set.", examples=["nz"])] = DEFAULT_SET,
    version: Annotated[int | None, Query(ge=0, le=MAX_VERSION, description="Default: the current one.")] = None,
    as_of: Annotated[
        str | None,
        Query(
            description="In place of `version`: the one that was current then. A bare date means the end of that day "
            "in New Zealand, and a time with no offset is New Zealand's."
        ),
    ] = None,
) -> Version:
    return catalogue.select(set_name, version, as_of)


VersionDep = Annotated[Version, Depends(_version)]


@dataclass(frozen=True)
class Selection:
    request: Request
    services: Services
    catalogue: Catalogue
    version: Version
    scenario: str
    years: list[int] | None
    format: str

    @property
    def provenance(self) -> Provenance:
        return self.version.provenance(self.scenario)

    async def rows(self, source: RowSource) -> Tabular:
        """The chosen years of a frozen table."""
        if self.years is not None and not source.table.is_forecast:
            message = "This table is about the past, so forecast years cannot select from it."
            raise InvalidInputError(message, field="years")
        store, key = self.services.version_store, (self.version, source.table.name, self.scenario)
        return source.select(store.cached_table(*key) or await run_in_threadpool(store.table, *key), self.years)

    async def respond(self, table: Tabular, name: str) -> Response:
        """Serve `table` in the chosen format, with an ETag and a receipt. `name` goes into a download's file name."""
        if self.format != "xlsx" and len(table.rows) <= 100:
            # For a few rows, a thread costs more than the work.
            pull = self._pull(table, name)
        else:
            pull = await run_in_threadpool(self._pull, table, name)
        return await deliver(self.request, self.catalogue, pull)

    def _pull(self, table: Tabular, name: str) -> Pull:
        format = FORMATS[self.format]
        codes = table.distinct("area_code") if "area_code" in table.names else []
        area = codes[0] if len(codes) == 1 else None
        parts = [self.version.set_name, f"v{self.version.version}", self.scenario, name, *([area] if area else [])]
        filename = None if self.format == "json" else f"{'-'.join(parts)}.{format.extension}"
        body = format.write(table, self.provenance)
        return make_pull(self.catalogue, self.version, body, format.media_type, filename, self.scenario, area)


async def _selection(
    request: Request,
    services: ServicesDep,
    catalogue: CatalogueDep,
    version: VersionDep,
    scenario: ScenarioQuery = None,
    years: YearsQuery = None,
    format: Annotated[
        Literal["json", "csv", "xlsx", "iamc", "sdmx-csv"] | None, Query(description="Default: by Accept, or JSON.")
    ] = None,
) -> Selection:
    chosen_years = None if years is None else parse_years(years, version.years)
    chosen_format = choose_format(request, format, MEDIA_TYPES)
    return Selection(request, services, catalogue, version, version.scenario(scenario), chosen_years, chosen_format)


SelectionDep = Annotated[Selection, Depends(_selection)]
