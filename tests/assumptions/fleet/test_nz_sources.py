"""Each of the nz set's fleet and travel tables, worked out again from the official tables as its source says."""

import pandas as pd
import pytest

from motoka.assumptions.bundled import load_bundled
from motoka.forecast.ownership import forecast_ownership
from tests.support.fleet import usual

SEGMENTS = {"cars": "light_passenger", "light_commercial": "light_commercial"}
ORIGINS = {"new": "nz_new", "used_import": "used_import"}


@pytest.fixture(scope="module")
def document():
    return load_bundled("nz")


@pytest.fixture
def official(shared):
    def read(name, index="year"):
        return pd.read_csv(shared / "data" / "national" / f"{name}.csv", index_col=index)

    return read


def by_key(table, column):
    return table.frame().set_index(list(table.rows[0].key))[column]


def test_stock(document, official):
    published = official("fleet_2023_by_year_of_manufacture", "year_of_manufacture")
    for (segment, origin), rows in by_key(document.fleet.fleet_stock, "vehicles").groupby(level=[0, 1]):
        by_year = rows.droplevel([0, 1]).rename(lambda year: max(year, 1968))
        assert by_year.to_dict() == published[f"{SEGMENTS[segment]}_{ORIGINS[origin]}"].to_dict()


def test_base_flows(document, official):
    flows, stock = official("fleet_entries_exits", ["vehicle_type", "year"]), official("fleet")
    for row in document.fleet.fleet_flows.rows:
        assert row.entries == flows.loc[(SEGMENTS[row.segment], 2023), f"{ORIGINS[row.origin]}_in"]
        assert row.entries - row.scrapped == stock[f"{SEGMENTS[row.segment]}_{ORIGINS[row.origin]}"].diff()[2023]


def test_entry_ages_and_exits(document, official):
    flows = official("light_flows_2023_by_year_of_manufacture", "year_of_manufacture")
    stock = official("fleet_2023_by_year_of_manufacture", "year_of_manufacture")
    for row in document.fleet.entry_ages.rows:
        assert row.vehicles == flows.loc[2023 - row.age_years, f"{ORIGINS[row.origin]}_in"]
    for row in document.fleet.observed_exits.rows:
        built, origin = 2023 - row.age_years, ORIGINS[row.origin]
        closing = sum(stock.loc[built, f"{segment}_{origin}"] for segment in SEGMENTS.values())
        assert row.scrapped == flows.loc[built, f"{origin}_out"]
        assert row.vehicles == closing + row.scrapped - flows.loc[built, f"{origin}_in"]


def test_base_travel(document, official):
    travel = by_key(document.travel.base_travel, "vkt_million_km")
    for segment, name in SEGMENTS.items():
        assert travel[segment].sum() == pytest.approx(1000 * official("vkt").loc[2023, f"{name}_billion_km"])
        for fuel in ("petrol", "diesel"):
            assert travel[segment, fuel] == official("light_vkt_by_fuel").loc[2023, f"{name}_{fuel}_million_km"]


def test_fuels(document, official):
    published, fuels = official("light_fleet_by_fuel").loc[2023], by_key(document.fleet.fleet_fuels, "vehicles")
    columns = {
        "diesel": ["diesel", "diesel_hybrid", "diesel_electric_hybrid", "plugin_diesel_hybrid"],
        "hybrid": ["petrol_hybrid", "petrol_electric_hybrid", "plugin_petrol_hybrid"],
        "electric": ["battery_electric", "electric_petrol_extended", "electric_diesel_extended", "hydrogen"],
    }
    assert fuels.groupby("fuel").sum().to_dict() == {fuel: published[names].sum() for fuel, names in columns.items()}

    stock = fuels.unstack().drop(columns="hybrid")
    stock["petrol"] = document.fleet.fleet_stock.frame().groupby("segment")["vehicles"].sum() - stock.sum(axis=1)
    distance = by_key(document.travel.base_travel, "vkt_million_km").unstack() / stock
    for cars, vans in (distance["electric"], distance["diesel"] / distance["petrol"]):
        assert cars == pytest.approx(vans, rel=0.005)


def test_distance_by_age(document, official):
    published = official("light_km_2023_by_year_of_manufacture", "year_of_manufacture")
    grouped = {46: "1975-1979", 52: "1969-74", 55: "Upto 1968"}
    for row in document.travel.distance_by_age.rows:
        built = grouped.get(row.age_years, str(2023 - row.age_years))
        assert row.km_per_vehicle == published.loc[built, f"{SEGMENTS[row.segment]}_km_per_vehicle"]


def test_fuel_economy_and_emission_factors(document, official):
    entrants = official("light_entrants_co2_quarterly")
    factors = official("fuel_emission_factors", "fuel").rename({"regular_petrol": "petrol"})
    for row in (row for row in document.travel.fuel_economy.rows if row.fuel in ("petrol", "diesel")):
        years = {f"new_{row.fuel}": row.year_of_manufacture}
        if row.fuel == "petrol" and row.year_of_manufacture < 2015:
            years["used_petrol"] = row.year_of_manufacture + 9
        vehicles = pd.concat(entrants.loc[year, f"{kind}_vehicles"] for kind, year in years.items())
        grams = pd.concat(entrants.loc[year, f"{kind}_g_co2_per_km"] for kind, year in years.items())
        litres = (grams * vehicles).sum() / vehicles.sum() / 10 / factors.loc[row.fuel, "co2_kg_per_litre"]
        assert row.litres_per_100_km == round(litres, 2)
        emitted = getattr(document.travel.emissions, f"{row.fuel}_kg_per_litre")
        assert emitted == factors.loc[row.fuel, "total_kg_co2e_per_litre"]


def test_regional_distance(document, shared):
    published = pd.read_csv(shared / "data" / "regional" / "vkt_by_region.csv", dtype={"region_codes": str})
    vkt = published.query("year == 2023").set_index("region_codes")["vkt_billion"]
    regions = forecast_ownership(document, "medium").areas["regions"].query("year == 2023").set_index("area_code")
    shares = regions["cars"] / regions["cars"].sum() * by_key(document.travel.regional_distance, "relative_distance")
    for codes, travel in vkt[vkt.index.notna()].drop("NZ").items():
        assert shares[codes.split("+")].sum() == pytest.approx(travel / vkt["NZ"], rel=0.002)
    assert shares.sum() == pytest.approx(1, rel=0.002)


def test_electric_share_of_entries(document, official):
    rise = official("light_fleet_by_fuel").diff().loc[2023]
    battery = rise[["battery_electric", "electric_petrol_extended", "electric_diesel_extended"]].sum()
    battery_share = battery / (battery + rise[["plugin_petrol_hybrid", "plugin_diesel_hybrid"]].sum())
    erp2 = official("fleet_projection_erp2").query("scenario == 'baseline'").loc[2025:]
    for year, share in erp2["light_passenger_ev_share_of_entries"].items():
        assert document.fleet.entries.electric_share_pct[str(year)] == pytest.approx(
            100 * share * battery_share, abs=0.051
        )


def test_used_import_shares_and_growth_in_vans(document, official):
    flows = official("fleet_entries_exits", ["vehicle_type", "year"])
    for segment, shares in document.fleet.entry_shares().items():
        new, used = flows.loc[(SEGMENTS[segment], 2023), ["nz_new_in", "used_import_in"]]
        assert shares.used_import_share_pct == round(100 * used / (new + used), 1)
    erp2 = official("fleet_projection_erp2").query("scenario == 'baseline'")
    per_car = erp2["light_commercial_thousand"] / erp2["light_passenger_thousand"]
    growth = {
        str(start + 1): 100 * ((per_car[end] / per_car[start]) ** (1 / (end - start)) - 1)
        for start, end in ((2024, 2030), (2030, 2050))
    }
    before, after = official("fleet").loc[2023], official("fleet_2024").loc[2024]
    rise = after / before
    growth["2024"] = 100 * (rise["light_commercial"] / rise["light_passenger"] - 1)
    assert document.fleet.light_commercial.per_car_growth_pct == pytest.approx(growth, abs=0.01)


def test_charges(document, official):
    rates, charges = official("road_charges", "charge")["rate"], document.travel.base_charges
    assert charges.petrol_excise_cents_per_litre == rates["petrol_excise_duty"]
    assert charges.diesel_excise_cents_per_litre == rates["diesel_excise_duty"]
    assert charges.diesel_ruc_nzd_per_1000_km == rates["ruc_light_diesel"]
    assert document.travel.levers.electric_ruc_nzd_per_1000_km["2025"] == rates["ruc_light_battery_electric"]


def test_the_base_year_gives_the_ministrys_age_bands_which_are_not_an_input(official):
    served = usual()["fleet_by_age"].loc[2023].groupby("age", sort=False)["stock"].sum()
    published = official("light_fleet_by_age_band").loc[2023].drop("total")
    assert served.tolist() == pytest.approx(published.tolist(), abs=1)
