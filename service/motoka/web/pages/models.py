"""A page for each transport model: its workbook, its growth from its own base year, and the lines that pin them."""

import re
from dataclasses import dataclass
from typing import Annotated

from fastapi import Depends, Response

from motoka.analysis.selection import RowSource
from motoka.api.routes.workbooks import workbook_response
from motoka.api.selection import Selection
from motoka.api.services import ServicesDep
from motoka.errors import InvalidInputError
from motoka.store.catalogue import Version
from motoka.web.forms import ChosenVersion, Number, Text
from motoka.web.grid import grids_by_year, landmark_years
from motoka.web.page import ReaderPage
from motoka.web.routing import site_router
from motoka.web.templating import link
from motoka.web.views.forecast import BOUNDS
from motoka.web.views.recipes import Recipes
from motoka.web.views.topics import Area, find_model_area, model_areas

router = site_router("/models")


@dataclass(frozen=True)
class ChosenModel:
    version: Version
    area: Area
    base_year: int
    """The model's own, which may be earlier than the version's."""
    typed_years: str | None

    @property
    def years(self) -> str:
        """The API's selector for the model's base year and its forecast years."""
        later = (self.typed_years or f"{self.version.base_year}-{self.version.horizon_year}").replace(" ", "")
        # A range from the model's own base would take in the years between censuses, which have no figures.
        later = re.sub(rf"^{self.base_year}-([0-9]+)$", rf"{self.version.base_year}-\1", later)
        return later if later.startswith(str(self.base_year)) else f"{self.base_year},{later}"


def _chosen_model(
    services: ServicesDep, version: ChosenVersion, code: str, base_year: Number = None, years: Text = None
) -> ChosenModel:
    area = find_model_area(services.version_store, version, code)
    return ChosenModel(version, area, base_year or version.base_year, years)


ModelDep = Annotated[ChosenModel, Depends(_chosen_model)]


@router.get("")
def list_models(page: ReaderPage, version: ChosenVersion) -> Response:
    """The model areas to choose from."""
    return page.render("models.html", version=version, models=model_areas(page.services.version_store, version))


@router.get("/{code}")
def show_model(page: ReaderPage, model: ModelDep) -> Response:
    """One model's page."""
    version, area, error, grids = model.version, model.area, None, {}
    stored = page.services.version_store.table(version, area.source.name, version.default_scenario)
    shown = [model.base_year, *landmark_years(version.years, version.base_year, spare=1)]
    try:
        source = RowSource(area.source, area.code, growth_from=model.base_year)
        years = model.years if model.typed_years else ",".join(map(str, shown))
        table = source.select(stored, years, version.years)
        grids["totals"] = grids_by_year(table, lambda name: not name.endswith(("_growth", *BOUNDS)))
        grids["growth"] = grids_by_year(table, lambda name: name.endswith("_growth"))
    except InvalidInputError as refusal:
        error = refusal
    pinned = {"set": version.set_name, "version": version.version, "scenario": version.default_scenario}
    return page.render(
        "model.html",
        error,
        version=version,
        model=model,
        censuses=sorted(year for year in stored.distinct("year") if year <= version.base_year),
        grids=grids,
        recipes=Recipes.of(page, link(area.route, pinned, years=model.years, growth_from=model.base_year)),
    )


@router.get("/{code}/workbook")
async def download_workbook(page: ReaderPage, model: ModelDep) -> Response:
    """The API's workbook, with a receipt under the visitor's name."""
    selection = Selection(page.request, page.services, page.catalogue, model.version, "all", model.years, "xlsx")
    return await workbook_response(selection, model.area.code, model.base_year)
