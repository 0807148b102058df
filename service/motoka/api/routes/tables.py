"""The routes of the frozen tables, made from their declarations."""

from inspect import Parameter, Signature
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Path, Query, Response

from motoka.analysis.selection import RowSource
from motoka.api.access import READERS
from motoka.api.described import forecast_responses
from motoka.api.selection import Selection, SelectionDep
from motoka.forecast.tables.declaration import ResultTable, Route, Selector
from motoka.forecast.tables.registry import TABLES, breakdowns

router = APIRouter(dependencies=[READERS])


def _add_route(table: ResultTable, route: Route) -> None:
    name = route.download_name or route.path.partition("/{")[0].rpartition("/")[2]

    async def serve(selection: Selection, **options: Any) -> Response:
        if route.area:
            options["area"], options["area_field"] = options.pop(route.area.name), route.area.name
        source = RowSource.of(table, **options)
        return await selection.respond(await selection.rows(source), name + source.suffix)

    # FastAPI reads a route's parameters from its signature.
    serve.__signature__ = Signature(_parameters(table, route), return_annotation=Response)  # type: ignore[attr-defined]
    rows = (each.row for each in (table, *breakdowns(table).values()))
    router.get(
        route.path,
        name=route.operation,
        description=route.description,
        tags=["Forecasts" if table.is_forecast else "Evidence"],
        responses=forecast_responses(*rows, example_row=dict(table.example)),
    )(serve)


def _parameters(table: ResultTable, route: Route) -> list[Parameter]:
    selectors = list(table.selectors)
    if kinds := tuple(breakdowns(table)):
        selectors.insert(0, Selector("by", "Split each year's row.", Literal[kinds]))
    parameters = [Parameter("selection", Parameter.KEYWORD_ONLY, annotation=SelectionDep)]
    if area := route.area:
        in_path = Annotated[str, Path(description=area.description, examples=[area.example])]
        parameters.append(Parameter(area.name, Parameter.KEYWORD_ONLY, annotation=in_path))
    for each in selectors:
        in_query = Annotated[each.kind | None, Query(description=each.description)]  # type: ignore[name-defined]
        parameters.append(Parameter(each.name, Parameter.KEYWORD_ONLY, default=None, annotation=in_query))
    return parameters


for _table in TABLES.values():
    for _route in _table.routes:
        _add_route(_table, _route)
