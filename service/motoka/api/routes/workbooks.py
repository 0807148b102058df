"""A transport model's inputs and totals in one workbook."""

from dataclasses import astuple, replace
from typing import Annotated

from fastapi import APIRouter, Path, Query, Request, Response

from motoka.analysis.selection import RowSource
from motoka.api.access import READERS
from motoka.api.delivery import deliver
from motoka.api.described import FILE, NOT_MODIFIED, PULL_HEADERS
from motoka.api.pull import Pull
from motoka.api.selection import ALL, Selection, VersionDep
from motoka.api.services import CatalogueDep, ServicesDep
from motoka.common.tabular import Column, Tabular
from motoka.common.years import YEARS_HELP, spans
from motoka.files.formats.xlsx import XLSX_MEDIA_TYPE
from motoka.files.model_workbook import write_model_workbook
from motoka.forecast.tables.ownership import MODEL, MODEL_AREAS
from motoka.forecast.tables.registry import TABLES
from motoka.proof.report import citation, input_sources

router = APIRouter(prefix="/v1", tags=["Forecasts"], dependencies=[READERS])

SHEETS = {
    "inputs": TABLES["model_area_inputs"],
    "totals": MODEL_AREAS,
    "households by size": TABLES["model_areas_by_size"],
    "households by income": TABLES["model_areas_by_income"],
}
WORKBOOK = {"description": "The workbook.", "content": {XLSX_MEDIA_TYPE: FILE}, "headers": PULL_HEADERS}


@router.get("/control-totals/{model}/workbook", response_class=Response, responses={200: WORKBOOK, **NOT_MODIFIED})
async def model_workbook(
    request: Request,
    services: ServicesDep,
    catalogue: CatalogueDep,
    version: VersionDep,
    model: Annotated[str, Path(description=MODEL.description, examples=[MODEL.example])],
    scenario: Annotated[str, Query(max_length=1000, description="One, several such as `low,high`, or `all`.")] = ALL,
    years: Annotated[str | None, Query(max_length=1000, description=f"{YEARS_HELP} Default: all.")] = None,
    growth_from: Annotated[
        int | None, Query(description="The model's base year. Growth factors are 1.0, and indexes 100, in it.")
    ] = None,
) -> Response:
    """A model area's inputs, totals and households by size and income, with their sources and a citation."""
    selection = Selection(request, services, catalogue, version, scenario, years, "xlsx")
    return await workbook_response(selection, model, growth_from)


async def workbook_response(selection: Selection, model: str, growth_from: int | None) -> Response:
    """A sheet that the version cannot give is left out, and the first sheet says so."""
    version, tables = selection.version, {}
    # This refuses an unknown area, year or scenario before any other work is done.
    area = (await selection.rows(RowSource(MODEL_AREAS, model, "model", growth_from=growth_from))).records()[0]
    for sheet, table in SHEETS.items():
        if table.name in version.tables:
            source = RowSource(replace(table, starts_at_base_year=False), model, "model")
            if sheet == "inputs":
                tables[sheet] = await selection.rows(replace(source, index_year=growth_from))
            elif sheet == "totals":
                tables[sheet] = await selection.rows(replace(source, growth_from=growth_from))
            else:
                tables[sheet] = await _split_rows(selection, source, growth_from, tables["totals"].distinct("year"))

    def work() -> Pull:
        sources = [list(astuple(each)) for each in input_sources(selection.services.version_store.document(version))]
        facts = {"citation": citation(version), "years": ", ".join(spans(tables["totals"].distinct("year")))}
        facts |= {"growth from": str(growth_from)} if growth_from else {}
        listed = Tabular(tuple(map(Column, ("input", "basis", "source"))), sources)
        body = write_model_workbook(area["area_name"], facts, tables, listed, selection.provenance)
        return selection.pull(body, "workbook", area["area_code"])

    return await deliver(selection.request, selection.catalogue, await selection.services.jobs.run(work))


async def _split_rows(selection: Selection, source: RowSource, growth_from: int | None, years: list[int]) -> Tabular:
    """An earlier census may have totals but no split by size or income, and then no growth from it either."""
    every_year = replace(selection, years=None)
    rows = await every_year.rows(source)
    if growth_from in rows.distinct("year"):
        rows = await every_year.rows(replace(source, growth_from=growth_from))
    return rows.where({"year": years})
