"""The causes between which a change in the forecast is split, and documents that take some causes from another."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

Data = dict[str, Any]
THE_SCENARIO = "*"


@dataclass(frozen=True)
class Cause:
    fields: tuple[str, ...]
    history_columns: tuple[str, ...] = ()


CAUSES = {
    "population": Cause(
        (
            "population",
            "adult_shares",
            "scenarios.*.population_variant",
            "regional.region_estimates",
            "regional.district_estimates",
            "regional.area_projections",
            "regional.pattern_projections",
            "regional.variant_projections",
            "regional.estimates_followed",
            "regional.extrapolation",
            "regional.district_adult_shares",
        ),
        ("adult_share",),
    ),
    "gdp": Cause(("scenarios.*.gdp_per_capita_growth_pct",), ("gdp_per_capita",)),
    "prices": Cause(
        (
            "scenarios.*.car_price_growth_pct",
            "scenarios.*.fuel_price_growth_pct",
            "travel.prices",
            "travel.base_charges",
            *(
                f"travel.{levers}.{lever}"
                for levers in ("levers", "scenario_levers.*")
                for lever in (
                    *(f"{fuel}_excise_cents_per_litre" for fuel in ("petrol", "diesel")),
                    *(f"{fuel}_ruc_nzd_per_1000_km" for fuel in ("petrol", "diesel", "hybrid", "electric")),
                    "electricity_price_growth_pct",
                )
            ),
        ),
        ("car_price_index", "fuel_price_index"),
    ),
    "parameters": Cause(
        (
            "national",
            "scenarios.*.saturation_cars_per_adult",
            "regional.households.class_curves",
            "area_ownership",
            "fleet.scrappage",
            "travel.cost_response",
            "travel.income_response",
            "travel.ownership_response",
        )
    ),
    "area_levers": Cause(("scenarios.*.area_levers",)),
}


def blend(before: Data, after: Data, causes: Iterable[str], scenario: str) -> Data:
    """`before`, with the inputs of these causes as `after` has them. The result need not be a valid document."""
    blended = _copy_sections(before)
    blended["history"]["rows"] = [dict(row) for row in before["history"]["rows"]]
    for cause in (CAUSES[name] for name in causes):
        for field in cause.fields:
            _take(blended, after, [scenario if key == THE_SCENARIO else key for key in field.split(".")])
        for column in cause.history_columns:
            _take_history(blended["history"], after["history"], column)
    return blended


def _copy_sections(data: Data) -> Data:
    """Tables' rows are most of a document, and are shared."""
    return {key: _copy_sections(value) if isinstance(value, dict) else value for key, value in data.items()}


def _take(target: Data, source: Data, path: list[str]) -> None:
    key, *rest = path
    if not rest:
        target.pop(key, None)
        target |= {key: source[key]} if key in source else {}
    elif key in target and key in source:
        _take(target[key], source[key], rest)
    elif key in target or key in source:
        # Only one document has this group of levers. A group is invalid without its reason, so that is copied too.
        existed, group = key in target, target.get(key, {})
        _take(group, source.get(key, {}), rest)
        if group and not existed:
            target[key] = group | {name: value for name, value in source[key].items() if name == "reason"}


def _take_history(target: Data, source: Data, column: str) -> None:
    values = {row["year"]: row[column] for row in source["rows"] if column in row}
    rows = {row["year"]: row for row in target["rows"]}
    for year, row in rows.items():
        if year not in values:
            row.pop(column, None)
    for year, value in values.items():
        rows.setdefault(year, {"year": year})[column] = value
    target["rows"] = [rows[year] for year in sorted(rows)] if len(rows) > len(target["rows"]) else target["rows"]
