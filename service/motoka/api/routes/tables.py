"""The routes of the frozen tables, made from their declarations."""

from functools import cache
from inspect import Parameter, Signature
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Path, Query, Response
from pydantic import BaseModel, Field, create_model

from motoka.analysis.selection import RowSource
from motoka.api.access import READERS
from motoka.api.described import forecast_responses
from motoka.api.selection import Selection, SelectionDep
from motoka.forecast.tables.declaration import ResultTable, Route, Selector
from motoka.forecast.tables.ownership import GROWTH_FROM, growth_columns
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
    rows = (_as_served(each.row, table) for each in (table, *breakdowns(table).values()))
    router.get(
        route.path,
        name=route.operation,
        description=route.description,
        tags=["Forecasts" if table.is_forecast else "Evidence"],
        responses=forecast_responses(*rows, example_row=dict(table.example)),
    )(serve)


def _as_served(row: type[BaseModel], table: ResultTable) -> type[BaseModel]:
    return _with_optional_columns(row, GROWTH_FROM in table.selectors)


@cache
def _with_optional_columns(row: type[BaseModel], has_growth: bool) -> type[BaseModel]:
    """`row`, with the columns that selectors can add."""
    fields: dict[str, Any] = {"scenario": (str | None, Field(None, description="Given where several are asked for."))}
    for column in growth_columns(row).values() if has_growth else ():
        fields[column.name] = (float | None, Field(None, description=column.description))
    model: type[BaseModel] = create_model(f"Served{row.__name__}", __base__=row, **fields)
    return model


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
