"""Keeps the import paths of earlier releases working."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType
from typing import Any, Optional

# Where each thing was, and where it is, below `motoka`. A package's move takes its modules along.
MOVES = {
    # Modules.
    "api.envelope": "api.request_tracking",
    "api.routes.fleet": "api.routes.tables",
    "api.routes.licences": "api.routes.tables",
    "api.routes.national_extras": "api.routes.tables",
    "api.routes.ownership": "api.routes.tables",
    "assumptions.by_scenario": "assumptions.checks.by_scenario",
    "assumptions.cautions": "assumptions.checks.cautions",
    "assumptions.fitted_model": "assumptions.parts.fitted_model",
    "assumptions.fleet": "assumptions.parts.fleet",
    "assumptions.fleet.checks": "assumptions.checks.fleet",
    "assumptions.geography_checks": "assumptions.checks.geography",
    "assumptions.history": "assumptions.parts.history",
    "assumptions.household_model": "assumptions.parts.household_model",
    "assumptions.leaps": "assumptions.checks.unlikely_steps",
    "assumptions.licences": "assumptions.parts.licences",
    "assumptions.national": "assumptions.parts.national",
    "assumptions.population": "assumptions.parts.population",
    "assumptions.regional": "assumptions.parts.regional",
    "assumptions.scenarios": "assumptions.parts.scenarios",
    "assumptions.tolerances": "assumptions.parts.tolerances",
    "assumptions.travel": "assumptions.parts.travel",
    "assumptions.travel.checks": "assumptions.checks.travel",
    "assumptions.vehicle_classes": "assumptions.parts.vehicle_classes",
    "clock": "common.clock",
    "forecast.allocation": "analysis.allocation",
    "forecast.allocation.collector": "common.memory",
    "forecast.backtests": "analysis.backtests",
    "forecast.calibration": "analysis.calibration",
    "forecast.comparison": "analysis.comparison",
    "forecast.cross_check": "analysis.cross_check",
    "forecast.fleet.rows": "forecast.tables.fleet",
    "forecast.fleet.tables": "forecast.fleet.frames",
    "forecast.national_extras": "forecast.national_band",
    "forecast.national_rows": "forecast.tables.evidence",
    "forecast.rows": "forecast.tables.ownership",
    "forecast.vehicle_classes": "forecast.tables.vehicle_classes",
    "hashing": "common.hashing",
    "limits": "common.limits",
    "lockfile": "client.lockfile",
    "models.fleet.squares": "models.regression",
    "pulling": "client.pulling",
    "roles": "common.roles",
    "saving": "common.saving",
    "schema": "common.schema",
    "settings": "common.settings",
    "store.shelf": "store.version_store",
    "tabular": "common.tabular",
    "transport": "client.transport",
    "years": "common.years",
    # Names that did not move with their module.
    "api.envelope:Envelope": "api.request_tracking:RequestTracking",
    "api.selection:find_area": "analysis.selection:find_area",
    "assumptions.fleet:FleetPart": "assumptions.parts.fleet.part:FleetPart",
    "assumptions.fleet:errors": "assumptions.checks.fleet:errors",
    "assumptions.household_model:errors": "assumptions.checks.household_model:errors",
    "assumptions.leaps:leaps": "assumptions.checks.unlikely_steps:unlikely_steps",
    "assumptions.licences:errors": "assumptions.checks.licences:errors",
    "assumptions.national:errors": "assumptions.checks.national:errors",
    "assumptions.population:errors": "assumptions.checks.population:errors",
    "assumptions.tolerances:errors": "assumptions.checks.tolerances:errors",
    "assumptions.travel:TravelPart": "assumptions.parts.travel.part:TravelPart",
    "assumptions.travel:errors": "assumptions.checks.travel:errors",
    "assumptions.vehicle_classes:errors": "assumptions.checks.vehicle_classes:errors",
    "files.sheets.grid:Line": "files.sheets.grid:SheetRow",
    "files.tables.columns:Wanted": "files.tables.columns:ExpectedColumn",
    "forecast.fleet:fleet_and_travel_tables": "forecast.engine:fleet_and_travel_tables",
    "forecast.fleet.rows:TravelRow": "forecast.tables.travel:TravelRow",
    "forecast.fleet.tables:fleet_tables": "forecast.fleet.frames:fleet_frames",
    "forecast.fleet.tables:travel_tables": "forecast.fleet.frames:travel_frames",
    "forecast.history:base_year_parameters": "forecast.history:restated_parameters",
    "forecast.licences:LicenceAgeRow": "forecast.tables.licences:LicenceAgeRow",
    "forecast.licences:LicenceRow": "forecast.tables.licences:LicenceRow",
    "forecast.national_rows:ComparisonRow": "forecast.tables.national_models:ComparisonRow",
    "forecast.national_rows:VehicleClassRow": "forecast.tables.vehicle_classes:VehicleClassRow",
    "models.annual:Meaning": "models.annual:ParameterDefinition",
    "models.fleet.squares:Fit": "models.regression:LeastSquaresFit",
    "models.national.estimation:Fit": "models.national.estimation:NationalFit",
    "store.paging:Page": "store.paging:LogPage",
    "store.shelf:Shelf": "store.version_store:VersionStore",
    "web.charts:Band": "web.charts:ShadedRange",
    "web.charts:chart_response": "web.chart_images:chart_response",
}


def _new_module(old: str) -> Optional[str]:
    moved = old
    while moved and moved not in MOVES:
        moved = moved.rpartition(".")[0]
    return f"motoka.{MOVES[moved]}{old[len(moved) :]}" if moved else None


def _forward_names(module: ModuleType, successor: Optional[ModuleType] = None) -> None:
    old = module.__name__.removeprefix("motoka.")

    def find(name: str) -> Any:
        place, _, new_name = MOVES.get(f"{old}:{name}", "").partition(":")
        if place:
            return getattr(import_module(f"motoka.{place}"), new_name)
        if successor and name == "__all__":
            return getattr(successor, name, [each for each in vars(successor) if not each.startswith("_")])
        if successor and not name.startswith("__"):
            return getattr(successor, name)
        raise AttributeError(f"module '{module.__name__}' has no attribute '{name}'")

    vars(module)["__getattr__"] = find


class _MovedModuleLoader(Loader):
    def exec_module(self, module: ModuleType) -> None:
        _forward_names(module, import_module(str(_new_module(module.__name__.removeprefix("motoka.")))))


class _MovedNamesLoader(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        _forward_names(module)


class _Finder(MetaPathFinder):
    def find_spec(self, fullname: str, path: Optional[Sequence[str]], target: object = None) -> Optional[ModuleSpec]:
        package, _, old = fullname.partition(".")
        if package != "motoka":
            return None
        spec = PathFinder.find_spec(fullname, path)
        # A folder with no origin holds only the bytecode of a package that has moved.
        if spec is None or spec.origin is None:
            return ModuleSpec(fullname, _MovedModuleLoader(), is_package=True) if _new_module(old) else spec
        if any(key.startswith(f"{old}:") for key in MOVES):
            spec.loader = _MovedNamesLoader(fullname, spec.origin)
        return spec


def install() -> None:
    """Have Python look in `MOVES` whenever it imports from this package."""
    sys.meta_path.insert(0, _Finder())
