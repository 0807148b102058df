import pytest

from motoka.assumptions.validation import parse_document
from motoka.errors import InvalidInputError
from motoka.forecast.ownership import forecast_ownership
from tests.support.fleet import assumed, cars_burning, edited, forecast, frames_of, switching, usual

COUNTS = ["stock", "entries", "scrapped"]


def assert_balances(frames):
    assert frames["fleet"]["stock"].tolist() == frames["ownership"]["cars"].tolist()
    for table, labels in (("segment", []), ("fuel", ["fuel"]), ("origin", ["origin"])):
        for _, rows in frames[f"fleet_by_{table}"].groupby(["segment", *labels]):
            assert rows["stock"].diff().tolist()[1:] == (rows["entries"] - rows["scrapped"]).tolist()[1:]
            assert (rows[COUNTS].iloc[1:] >= 0).all(axis=None)


@pytest.mark.parametrize("scenario", ["low", "medium", "high"])
def test_stock_is_the_ownership_forecast_and_last_years_stock_plus_entries_less_scrapped(scenario):
    assert_balances(forecast(scenario=scenario))


def test_when_ownership_collapses_nothing_enters_and_the_stock_still_balances():
    ownership = forecast_ownership(parse_document(edited({"regional": None})), "medium")
    ownership.national.loc[2030:, "cars"] //= 3
    ownership.national.loc[2040, "cars"] = 1
    frames = frames_of(ownership)
    assert_balances(frames)
    assert frames["fleet"]["entries"][[2030, 2040]].tolist() == [0, 0]


def test_the_base_year_is_as_the_ministry_observed_it():
    cars = usual()["fleet"].loc[2023]
    assert (cars["stock"], cars["entries"], round(cars["mean_age_years"], 2)) == (3_509_955, 232_766, 14.98)
    vans = usual()["fleet_by_segment"].query("segment == 'light_commercial'").loc[2023]
    assert (vans["stock"], round(vans["mean_age_years"], 2)) == (pytest.approx(755_025, abs=1), 12.78)


def test_exits_carry_on_from_the_base_year_without_a_jump():
    for _, rows in usual()["fleet_by_segment"].groupby("segment"):
        assert rows["scrapped"][2024] == pytest.approx(rows["scrapped"][2023], rel=0.07)


@pytest.mark.parametrize("by", ["fuel", "origin", "age"])
def test_breakdowns_add_up_exactly(by):
    sums = usual()[f"fleet_by_{by}"].groupby(["segment", "year"])[COUNTS].sum().drop(2023, level="year")
    totals = usual()["fleet_by_segment"].drop(2023)
    assert sums.to_numpy().tolist() == totals[COUNTS].to_numpy().tolist()


def test_dearer_new_cars_age_the_fleet():
    dearer = forecast({"scenarios.medium.car_price_growth_pct": {"2026": 10, "2027": 0}})["fleet"]
    assert (dearer["mean_age_years"] > usual()["fleet"]["mean_age_years"]).loc[2026:].all()
    assert dearer["scrapped"][2026] < usual()["fleet"]["scrapped"][2026]


def test_dearer_repairs_scrap_more():
    dearer = forecast({"fleet.scrappage_drivers.repair_cost_growth_pct": 3})["fleet"]
    assert dearer["scrapped"][2024] > usual()["fleet"]["scrapped"][2024]


def test_entries_take_the_stated_shares():
    shares = {"used_import_share_pct": 30, "electric_share_pct": 20, "diesel_share_pct": 10, "hybrid_share_pct": 50}
    frames = forecast({"fleet.entries": shares | {"reason": "A test."}})
    entries = frames["fleet"]["entries"][2030]
    by_fuel = frames["fleet_by_fuel"].query("segment == 'cars'").loc[2030].set_index("fuel")["entries"] / entries
    assert by_fuel.to_dict() == pytest.approx(
        {"electric": 0.2, "diesel": 0.08, "hybrid": 0.36, "petrol": 0.36}, abs=1e-3
    )
    used = frames["fleet_by_origin"].query("segment == 'cars' and origin == 'used_import'")["entries"][2030]
    assert used / entries == pytest.approx(0.3, abs=1e-3)


def test_a_scenario_can_have_its_own_shares_from_a_year():
    ban = {"fleet.scenario_entries": {"high": {"cars": {"electric_share_pct": {"2035": 100}, "reason": "A test."}}}}
    petrol = cars_burning("petrol", forecast(ban, "high"), "fleet")["entries"]
    assert petrol[2034] > 0 == petrol[2035]
    assert forecast(ban)["fleet"].equals(usual()["fleet"])


def test_switching_matrices_give_the_mix_and_dearer_fuel_hastens_it():
    def electric_share(fuel_price_growth_pct, weight):
        frames = forecast(
            switching()
            | {
                "scenarios.medium.fuel_price_growth_pct": fuel_price_growth_pct,
                "fleet.switching.fuel_cost_weight": weight,
            }
        )
        assert_balances(frames)
        return (cars_burning("electric", frames, "fleet")["entries"] / frames["fleet"]["entries"])[2040]

    assert electric_share(5, weight=0) == pytest.approx(0.5, abs=1e-3)
    assert electric_share(0, weight=0.3) < 0.5 < electric_share(5, weight=0.3)


def test_less_driving_means_less_scrappage_where_a_set_links_them():
    linked = {"fleet.scrappage_drivers.distance_elasticity": 1}
    dearer = forecast(linked | {"scenarios.medium.fuel_price_growth_pct": 20})
    assert_balances(dearer)
    assert dearer["fleet"]["scrapped"][2028] < forecast(linked)["fleet"]["scrapped"][2028]


def test_vans_follow_cars_at_their_stated_rate():
    stock = forecast({"fleet.light_commercial.per_car_growth_pct": 1})["fleet_by_segment"].pivot(columns="segment")[
        "stock"
    ]
    per_car = stock["light_commercial"] / stock["cars"]
    assert per_car[2033] / per_car[2023] == pytest.approx(1.01**10, rel=1e-5)


def test_business_shares_split_the_stock_and_weight_its_travel():
    frames = forecast(
        {
            "fleet.business_shares": assumed([{"segment": "cars", "age_years": 0, "business_share": 0.2}]),
            "travel.business_distance": {"ratio": 2, "source": "A test."},
        }
    )
    stock, travel = (frames[f"{part}_by_use"].pivot(columns="use") for part in ("fleet", "travel"))
    assert stock["stock"].sum(axis=1).tolist() == frames["fleet"]["stock"].tolist()
    assert (stock["stock", "business"] / frames["fleet"]["stock"]).tolist() == pytest.approx(
        [0.2] * len(stock), abs=1e-6
    )
    assert travel["km_per_vehicle", "business"].tolist() == pytest.approx(2 * travel["km_per_vehicle", "private"])
    assert frames["travel"].equals(usual()["travel"])
    assert "fleet_by_use" not in usual()


def test_a_set_may_have_cars_alone_without_travel_or_regions():
    frames = forecast({"travel": None, "regional": None, "fleet.light_commercial": None})
    assert frames["fleet"].equals(usual()["fleet"])
    assert set(frames["fleet_by_segment"]["segment"]) == {"cars"}
    assert "travel" not in frames


def test_a_renamed_scenario_and_a_shorter_horizon_give_the_same_years():
    changes = {"scenarios": {"base": edited()["scenarios"]["medium"]}, "default_scenario": "base", "horizon_year": 2030}
    frames = forecast(changes, "base")
    for name in ("fleet", "travel"):
        assert frames[name].equals(usual()[name].loc[:2030])


def test_runaway_growth_in_vans_is_refused():
    changes = {"fleet.light_commercial.per_car_growth_pct": 20}
    stock = edited()["fleet"]["fleet_stock"]["rows"]
    stock[-1]["vehicles"] = 2_000_000_000
    with pytest.raises(InvalidInputError, match="per_car_growth_pct"):
        forecast(changes | {"fleet.fleet_stock.rows": stock})


def test_2024_is_near_what_was_reported():
    """EVDB had about 77,000 light battery vehicles in August, rising 650 a month. The vans are the Ministry's."""
    frames = usual()
    electric = frames["fleet_by_fuel"].query("fuel == 'electric'").loc[2024]
    assert electric["stock"].sum() == pytest.approx(77_000 + 4 * 650, rel=0.03)
    assert electric["entries"].sum() == pytest.approx(12 * 650, rel=0.15)
    assert frames["fleet_by_segment"].loc[2024, "stock"].tolist()[1] == pytest.approx(775_441, rel=0.001)
    assert frames["fleet"].loc[2024, "entries"] < frames["fleet"].loc[2023, "entries"]


def test_later_vintages_are_not_kept_as_collectors_cars_unless_the_set_says_so():
    kept = forecast({"fleet.scrappage_drivers.collector_age_rise_years": None})
    ages = [cars_burning("petrol", frames, "fleet").loc[2050, "mean_age_years"] for frames in (usual(), kept)]
    assert ages[0] < ages[1] - 5
    assert usual()["fleet"]["mean_age_years"].between(14, 16).all()
