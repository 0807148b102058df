"""The selectors that every forecast route takes, and the answer made from them."""

from dataclasses import dataclass
from operator import itemgetter
from typing import Annotated, Literal

from fastapi import Depends, Query, Request, Response

from motoka.analysis.selection import RowSource, stack_scenarios
from motoka.api.delivery import deliver
from motoka.api.negotiation import choose_format
from motoka.api.pull import Pull, make_pull
from motoka.api.services import CatalogueDep, Services, ServicesDep
from motoka.api.withdrawn import IfWithdrawn, unless_refused
from motoka.common.limits import MAX_VERSION
from motoka.common.tabular import Provenance, Tabular
from motoka.common.years import YEARS_HELP
from motoka.files.formats import FORMATS
from motoka.store.catalogue import DEFAULT_SET as DEFAULT_SET
from motoka.store.catalogue import Catalogue, Version

ALL = "all"
MEDIA_TYPES = {name: format.media_type for name, format in FORMATS.items()}

ScenarioQuery = Annotated[str | None, Query(description="Default: the set's own.", examples=["medium"])]
ScenariosQuery = Annotated[
    str | None,
    Query(
        max_length=1000,
        description="Default: the set's own. With `all`, or several such as `low,high`, each row has its `scenario`.",
        examples=["medium"],
    ),
]
YearsQuery = Annotated[
    str | None,
    Query(
        max_length=1000,
        description=f"{YEARS_HELP} Default: every year from the base year. Earlier census years are given when named.",
        examples=["2031,2041"],
    ),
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
    if_withdrawn: IfWithdrawn = "serve",
) -> Version:
    return unless_refused(catalogue.select(set_name, version, as_of), if_withdrawn)


VersionDep = Annotated[Version, Depends(_version)]


@dataclass(frozen=True)
class Selection:
    request: Request
    services: Services
    catalogue: Catalogue
    version: Version
    scenario: str | None
    """One, several with commas between, `all`, or None for the set's own."""
    years: str | None
    format: str

    @property
    def scenarios(self) -> list[str]:
        return self.version.scenarios_named(self.scenario)

    @property
    def provenance(self) -> Provenance:
        return self.version.provenance(",".join(self.scenarios))

    async def rows(self, source: RowSource) -> Tabular:
        """The chosen years of a frozen table. Unless one scenario was asked for by name, each row has its own."""
        store, tables = self.services.version_store, {}
        for scenario in self.scenarios:
            key = self.version, source.table.name, scenario
            stored = store.cached_table(*key) or await self.services.table_reads.run(store.table, *key)
            tables[scenario] = source.select(stored, self.years, self.version.years)
        return tables[scenario] if self.scenario in (None, scenario) else stack_scenarios(tables)

    async def respond(self, table: Tabular, name: str) -> Response:
        """Serve `table` in the chosen format, with an ETag and a receipt. `name` goes into a download's file name."""
        if self.format == "xlsx":
            pull = await self.services.jobs.run(self._pull, table, name)
        elif len(table.rows) <= 100:
            # For a few rows, a thread costs more than the work.
            pull = self._pull(table, name)
        else:
            pull = await self.services.plain_pulls.run(self._pull, table, name)
        return await deliver(self.request, self.catalogue, pull)

    def _pull(self, table: Tabular, name: str) -> Pull:
        names = table.names
        codes = set(map(itemgetter(names.index("area_code")), table.rows)) if "area_code" in names else set()
        body = FORMATS[self.format].write(table, self.provenance)
        return self.pull(body, name, str(codes.pop()) if len(codes) == 1 else None)

    def pull(self, body: bytes, name: str, area: str | None) -> Pull:
        """`body`, in the chosen format, with its headers and the name of its file."""
        format, filename = FORMATS[self.format], None
        if self.format != "json":
            scenarios = ALL if self.scenario == ALL else "+".join(self.scenarios)
            parts = [self.version.set_name, f"v{self.version.version}", scenarios, name, *([area] if area else [])]
            filename = f"{'-'.join(parts)}.{format.extension}"
        scenario = ",".join(self.scenarios)
        return make_pull(self.catalogue, self.version, body, format.media_type, filename, scenario, area)


async def _selection(
    request: Request,
    services: ServicesDep,
    catalogue: CatalogueDep,
    version: VersionDep,
    scenario: ScenariosQuery = None,
    years: YearsQuery = None,
    format: Annotated[
        Literal["json", "csv", "xlsx", "iamc", "sdmx-csv"] | None, Query(description="Default: by Accept, or JSON.")
    ] = None,
) -> Selection:
    return Selection(
        request, services, catalogue, version, scenario, years, choose_format(request, format, MEDIA_TYPES)
    )


SelectionDep = Annotated[Selection, Depends(_selection)]
