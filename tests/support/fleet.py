"""Editing the nz set, and reading its fleet and travel tables as frames."""

import copy
from functools import cache

import pandas as pd

from motoka.assumptions.bundled import load_bundled
from motoka.assumptions.validation import parse_document
from motoka.forecast.engine import fleet_and_travel_tables
from motoka.forecast.ownership import forecast_ownership

FUELS = ("petrol", "diesel", "hybrid", "electric")


@cache
def _nz_data():
    return load_bundled("nz").as_data()


def edited(changes=None):
    """The nz document's data, with each dotted field set, or removed where its value is None."""
    data = copy.deepcopy(_nz_data())
    for field, value in (changes or {}).items():
        *parents, name = field.split(".")
        section = data
        for parent in parents:
            section = section[parent]
        if value is None:
            del section[name]
        else:
            section[name] = copy.deepcopy(value)
    return data


def forecast(changes=None, scenario="medium", *, areas=False):
    """Areas take most of the time, so they are left out unless asked for.

    Running costs are kept from moving ownership, so that travel's own responses can be seen alone.
    """
    data = edited({"area_ownership.running_cost_response.elasticity": 0} | (changes or {})) | (
        {} if areas else {"regional": None}
    )
    return frames_of(forecast_ownership(parse_document(data), scenario))


def frames_of(ownership):
    """Frames indexed by year: the fleet and travel tables, and the ownership forecast under `ownership`."""
    tables = fleet_and_travel_tables(ownership)
    frames = {name: pd.DataFrame(table.records()).set_index("year") for name, table in tables.items()}
    return frames | {"ownership": ownership.national}


@cache
def usual():
    return forecast(areas=True)


def cars_burning(fuel, frames, part="travel"):
    return frames[f"{part}_by_fuel"].query("segment == 'cars' and fuel == @fuel")


def assumed(rows):
    return {"basis": "assumed", "source": "Made up for a test.", "rows": rows}


def switching():
    """Changes that give cars' fuels from matrices in which every owner's chance of going electric rises."""
    rows = [
        {"segment": "cars", "year": year, "owned": owned, **dict(zip(FUELS, shares, strict=True))}
        for year, shares in ((2024, (0.6, 0.1, 0.2, 0.1)), (2040, (0.2, 0.05, 0.25, 0.5)))
        for owned in (*FUELS, "none")
    ]
    section = {
        "switching_matrices": assumed(rows),
        "fuel_price_trend_pct": 1,
        "fuel_cost_weight": 0.3,
        "reason": "A test.",
    }
    return {"fleet.switching": section, "fleet.entries": {"used_import_share_pct": 50, "reason": "A test."}}
