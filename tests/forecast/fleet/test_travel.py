import pytest

from motoka.errors import InvalidInputError
from tests.support.fleet import assumed, cars_burning, edited, forecast, usual

ADDITIVE = ["vkt_million_km", "fuel_million_litres", "electricity_gwh", "co2e_kilotonnes", "revenue_million_nzd"]
DEARER_FUEL = {"scenarios.medium.fuel_price_growth_pct": {"2026": 0, "2027": 10, "2028": 0}}


def thousandths(rows):
    return (1000 * rows[ADDITIVE]).round().astype(int)


def petrol_ratio(frames, column):
    return cars_burning("petrol", frames)[column] / cars_burning("petrol", usual())[column]


def test_the_base_year_has_the_observed_travel():
    assert usual()["travel"]["vkt_million_km"][2023] == 34_983
    assert usual()["travel_by_segment"].loc[2023, "vkt_million_km"].tolist() == [34_983, 10_502]
    assert cars_burning("diesel", usual())["vkt_million_km"][2023] == pytest.approx(3610.4, abs=0.001)


@pytest.mark.parametrize(
    ("column", "short_run", "long_run"), [("vkt_million_km", -0.12, -0.24), ("fuel_million_litres", -0.15, -0.30)]
)
def test_a_lasting_fuel_price_rise_moves_petrol_cars_by_the_elasticities(column, short_run, long_run):
    ratio = petrol_ratio(forecast(DEARER_FUEL), column)
    assert ratio[[2026, 2027, 2032, 2050]].tolist() == pytest.approx(
        [1, 1.1**short_run, *[1.1**long_run] * 2], abs=1e-4
    )


def test_dearer_fuel_cuts_travel_fuel_and_emissions_but_not_electric_travel():
    dearer, falling = forecast(DEARER_FUEL), ["vkt_million_km", "fuel_million_litres", "co2e_kilotonnes"]
    assert (dearer["travel"][falling] < usual()["travel"][falling]).loc[2027:].all(axis=None)
    assert dearer["travel"]["electricity_gwh"].tolist() == pytest.approx(usual()["travel"]["electricity_gwh"].tolist())


def test_excise_acts_through_the_pump_price_with_gst():
    frames = forecast({"travel.levers.petrol_excise_cents_per_litre": {"2024": 90.024}})
    index = frames["ownership"]["fuel_price_index"]
    price = 2.70 * index[2024] / index[2023]
    assert petrol_ratio(frames, "vkt_million_km")[2024] == pytest.approx((1 + 0.20 * 1.15 / price) ** -0.12, abs=1e-5)
    row = frames["travel"].loc[2024]
    assert row["excise_million_nzd"] == pytest.approx(0.90024 * row["petrol_million_litres"], abs=0.002)


def test_a_road_user_charge_raises_revenue_net_of_gst_and_cuts_travel():
    frames = forecast({"travel.levers.petrol_ruc_nzd_per_1000_km": {"2030": 46}})
    charged, before = cars_burning("petrol", frames), cars_burning("petrol", usual())
    assert charged["ruc_million_nzd"][2029] == 0
    assert charged["ruc_million_nzd"][2030] == pytest.approx(0.04 * charged["vkt_million_km"][2030], abs=0.002)
    dearer = 1 + 4.6 / before["running_cost_cents_per_km"][2030]
    assert petrol_ratio(frames, "vkt_million_km")[2030] == pytest.approx(dearer**-0.12, abs=1e-4)


def test_fuel_emissions_and_revenue_follow_from_distance():
    diesel_at_8 = [
        row | {"litres_per_100_km": 8} if row["fuel"] == "diesel" else row
        for row in edited()["travel"]["fuel_economy"]["rows"]
    ]
    frames = forecast({"travel.fuel_economy.rows": diesel_at_8})
    diesel, litres = cars_burning("diesel", frames).loc[2023], 3610.4 * 0.08 * 1.1
    expected = [3610.4, litres, 0, litres * 2.7149, 3610.4 * 0.076 / 1.15]
    assert diesel[ADDITIVE].tolist() == pytest.approx(expected, abs=0.002)
    assert frames["travel"]["electricity_gwh"][2023] == pytest.approx(772.9 * 0.175, abs=0.002)


def test_thriftier_vehicles_save_fuel_and_are_driven_further():
    thrifty = forecast({"travel.levers.efficiency_gain_pct": 4})["travel"].loc[2040]
    assert thrifty["fuel_million_litres"] < usual()["travel"]["fuel_million_litres"][2040]
    assert thrifty["vkt_million_km"] > usual()["travel"]["vkt_million_km"][2040]


@pytest.mark.parametrize(
    ("change", "columns", "exponent"),
    [
        ({"travel.income_response.elasticity": 0.4}, {"gdp_per_capita": 1}, 0.3),
        ({"travel.ownership_response.elasticity": -0.8}, {"cars": 1, "population": -1, "adult_share": -1}, -0.3),
    ],
)
def test_distance_follows_income_and_cars_per_adult(change, columns, exponent):
    growth = usual()["ownership"].loc[2040] / usual()["ownership"].loc[2023]
    expected = (growth[list(columns)] ** list(columns.values())).prod() ** exponent
    assert petrol_ratio(forecast(change), "vkt_million_km")[2040] == pytest.approx(expected, rel=1e-5)


def test_faster_income_growth_adds_cars_and_travel():
    richer = forecast({"scenarios.medium.gdp_per_capita_growth_pct": 3})
    assert richer["fleet"]["stock"][2040] > usual()["fleet"]["stock"][2040]
    assert richer["travel"]["vkt_million_km"][2040] > usual()["travel"]["vkt_million_km"][2040]


def test_public_transport_and_the_trend_move_cars_only():
    frames = forecast(
        {"travel.levers.public_transport_growth_pct": {"2030": 100, "2031": 0}, "travel.distance_trend": None}
    )
    ratio = frames["travel_by_segment"]["vkt_million_km"] / usual()["travel_by_segment"]["vkt_million_km"].to_numpy()
    assert ratio[2035].tolist() == pytest.approx([2**-0.02 / 0.995**12, 1], rel=1e-6)


def test_a_cap_on_supply_rations_only_the_travel_that_burns_fuel():
    frames = forecast({"travel.levers.fuel_supply_million_litres": {"2028": 3000, "2030": 100_000}})
    litres = frames["travel_by_segment"].groupby("year")["fuel_million_litres"].sum()
    assert litres[[2028, 2029]].tolist() == pytest.approx([3000, 3000], abs=0.005)
    assert frames["travel"].drop([2028, 2029])[ADDITIVE].equals(usual()["travel"].drop([2028, 2029])[ADDITIVE])
    assert frames["travel"]["electricity_gwh"].equals(usual()["travel"]["electricity_gwh"])


def test_a_scenarios_own_levers_leave_the_others_alone():
    levers = {"travel.scenario_levers": {"low": {"petrol_excise_cents_per_litre": {"2030": 0}, "reason": "A test."}}}
    excise = forecast(levers, "low")["travel"]["excise_million_nzd"]
    assert excise[2029] > 0 == excise[2030]
    assert forecast(levers)["travel"].equals(usual()["travel"])


@pytest.mark.parametrize("by", ["fuel", "origin", "age"])
def test_breakdowns_add_up_exactly(by):
    rows = usual()[f"travel_by_{by}"]
    sums = thousandths(rows).groupby([rows["segment"], "year"]).sum()
    assert sums.to_numpy().tolist() == thousandths(usual()["travel_by_segment"]).to_numpy().tolist()


def test_regions_add_up_exactly_to_the_nation():
    assert thousandths(usual()["travel_by_region"]).groupby("year").sum().equals(thousandths(usual()["travel"]))


def test_a_model_area_is_the_sum_of_its_members():
    districts = [row["district_code"] for row in edited()["regional"]["districts"]["rows"]]
    members = {"ALL": districts, "TOP": ["01", "02"]}
    rows = [{"model_area": name, "name": name, "area_code": code} for name in members for code in members[name]]
    frames = forecast({"regional.model_areas": assumed(rows)}, areas=True)
    areas, regions = frames["travel_by_model_area"], frames["travel_by_region"].query("area_code in ['01', '02']")
    assert thousandths(areas.query("area_code == 'ALL'")).equals(thousandths(frames["travel"]))
    assert thousandths(areas.query("area_code == 'TOP'")).equals(thousandths(regions).groupby("year").sum())


def test_growth_rates_are_year_on_year_and_linear_from_the_base():
    art = usual()["travel_by_model_area"].query("area_code == 'ART'")
    vkt = art["vkt_million_km"]
    assert art["vkt_growth_pct"][2033] == pytest.approx(100 * (vkt[2033] / vkt[2032] - 1), abs=1e-4)
    assert art["vkt_linear_growth_pct"][2033] == pytest.approx(100 * (vkt[2033] / vkt[2023] - 1) / 10, abs=1e-4)


def test_absurd_travel_is_refused():
    with pytest.raises(InvalidInputError, match="beyond any meaningful size"):
        forecast({"travel.distance_trend.growth_pct": 50, "travel.levers.efficiency_gain_pct": 50})


def test_vans_and_utes_by_region_add_up_exactly_to_the_nations():
    frames = usual()
    nation = frames["travel_by_segment"].query("segment == 'light_commercial'")
    regions = frames["travel_by_region_light_commercial"]
    assert regions.groupby("year")["vkt_million_km"].sum().round(3).tolist() == nation["vkt_million_km"].tolist()
    in_auckland = regions.query("area_code == '02'")
    assert in_auckland["km_per_vehicle"].to_numpy() == pytest.approx(nation["km_per_vehicle"].to_numpy(), rel=0.1)
    art = frames["travel_by_model_area_light_commercial"].query("area_code == 'ART'")
    assert art["co2e_kilotonnes"].tolist() == in_auckland["co2e_kilotonnes"].tolist()
