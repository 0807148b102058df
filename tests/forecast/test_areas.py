import functools

import numpy as np
import pandas as pd
import pytest

from motoka.assumptions.bundled import load_bundled
from motoka.assumptions.validation import parse_document
from motoka.forecast.ownership import forecast_ownership
from tests.support.households import without_household_model, without_levers

CLASSES = ["households_0", "households_1", "households_2", "households_3_plus"]
COUNTS = ["population", "cars", "households", *CLASSES, "household_vehicles"]
SCENARIOS = ["low", "medium", "high"]
# Stats NZ, 2023 Census: households with 0, 1, 2 and 3+ motor vehicles.
CENSUS = {
    "ART": [33906, 155037, 195321, 112716],
    "WTSM": [18270, 71466, 63168, 28320],
    "CTM": [10953, 62433, 75009, 41271],
    "TTM": [2601, 22539, 29181, 14583],
}


def areas_of(document, scenario="medium"):
    ownership = forecast_ownership(document, scenario)
    return {name: ownership.forecast_rows(name).set_index(["area_code", "year"]) for name in ownership.areas}


@functools.cache
def bundled(scenario):
    return areas_of(load_bundled("nz"), scenario)


def assert_adds_up(areas, vehicles_in_3_plus):
    nation = areas["national"].loc["NZ", COUNTS]
    for level in ("regions", "districts"):
        assert areas[level][COUNTS].groupby("year").sum().equals(nation), level
    for table in areas.values():
        assert all(pd.api.types.is_integer_dtype(table[count]) for count in COUNTS)
        assert (table[COUNTS] >= 0).all(axis=None)
        assert table[CLASSES].sum(axis=1).equals(table["households"])
        from_classes = table[CLASSES].to_numpy() @ [0, 1, 2, vehicles_in_3_plus]
        assert table["household_vehicles"].to_numpy() == pytest.approx(from_classes, rel=1e-4, abs=5)


def test_the_base_year_has_the_observed_cars():
    for scenario in SCENARIOS:
        assert bundled(scenario)["national"].loc[("NZ", 2023), "cars"] == 3_509_955


@pytest.mark.parametrize("area", CENSUS)
def test_a_model_area_starts_from_its_census_shares(area):
    classes = bundled("medium")["model_areas"].loc[(area, 2023), CLASSES].to_numpy(dtype=float)
    assert classes / classes.sum() == pytest.approx(np.divide(CENSUS[area], sum(CENSUS[area])), abs=0.005)


@pytest.mark.parametrize("scenario", SCENARIOS)
def test_the_bundled_set_adds_up(scenario):
    areas = bundled(scenario)
    assert {name: len(table.xs(2065, level="year")) for name, table in areas.items()} == {
        "national": 1,
        "regions": 17,
        "districts": 67,
        "model_areas": 4,
    }
    assert_adds_up(areas, 3.5)
    christchurch = areas["districts"].loc[["059", "060", "062"], COUNTS].groupby("year").sum()
    assert areas["model_areas"].loc["CTM", COUNTS].equals(christchurch)
    assert areas["model_areas"].loc["ART", COUNTS].equals(areas["regions"].loc["02", COUNTS])


@pytest.mark.parametrize("scenario", SCENARIOS)
@pytest.mark.parametrize("level", ["national", "regions", "districts", "model_areas"])
def test_no_series_jumps(scenario, level):
    table = bundled(scenario)[level]
    # In an area as small as the Chatham Islands, one household is a large share of a class.
    table = table[table["households"] > 1000]
    by_area = table.groupby("area_code")
    assert by_area["cars_per_capita"].pct_change().abs().max() < 0.02
    assert by_area["vehicles_per_household"].pct_change().abs().max() < 0.02
    assert table[CLASSES].div(table["households"], axis=0).groupby("area_code").diff().abs().max(axis=None) < 0.01
    assert by_area["population"].pct_change().abs().max() < (0.06 if level == "districts" else 0.03)


def test_scenarios_are_in_order_in_every_model_area():
    low, medium, high = (bundled(name)["model_areas"]["cars"].xs(2041, level="year") for name in SCENARIOS)
    assert ((low < medium) & (medium < high)).all()


def test_a_district_whose_children_grow_up_gains_households_and_cars(nz):
    without_household_model(nz)

    def timaru_over_ashburton(later_adult_share):
        rows = [
            {"district_code": "064", "year": 2023, "adult_share": 0.75},
            {"district_code": "064", "year": 2043, "adult_share": later_adult_share},
        ]
        nz["regional"]["district_adult_shares"]["rows"] = rows
        in_2043 = areas_of(parse_document(nz))["districts"].xs(2043, level="year")[["households", "cars"]]
        return (in_2043.loc["064"] / in_2043.loc["063"]).to_numpy()

    assert timaru_over_ashburton(0.9) / timaru_over_ashburton(0.75) == pytest.approx(0.9 / 0.75, rel=0.001)


def test_a_fifth_model_area_needs_only_data(nz):
    members = [{"model_area": "WRTM", "name": "Waikato", "area_code": code} for code in ("013", "016", "017")]
    nz["regional"]["model_areas"]["rows"] += members
    areas = areas_of(parse_document(nz))
    expected = areas["districts"].loc[["013", "016", "017"], COUNTS].groupby("year").sum()
    assert areas["model_areas"].loc["WRTM", COUNTS].equals(expected)


def test_the_order_of_rows_changes_nothing(nz):
    for table in (*nz["regional"].values(), *nz["regional"]["households"].values()):
        if isinstance(table, dict):
            table.get("rows", []).reverse()
    assert areas_of(parse_document(nz))["districts"].equals(bundled("medium")["districts"])


def generated_set(document, random):
    """Another country: its own regions, districts that straddle them, sizes, growth and census."""

    def table(rows):
        return {"source": "Generated.", "basis": "assumed", "rows": rows}

    regions = [f"{number:02}" for number in range(1, random.integers(2, 8))]
    sizes = np.exp(random.uniform(4, 14, len(regions) + random.integers(0, 25))).astype(int)
    people = {f"{number:03}": int(size) for number, size in enumerate(sizes, 1)}
    links, census = [], []
    for position, (code, size) in enumerate(people.items()):
        spanned = sorted({regions[position % len(regions)], str(random.choice(regions))})
        for region, share in zip(spanned, random.dirichlet([2] * len(spanned)), strict=True):
            links.append({"district_code": code, "region_code": region, "population_share": float(share)})
        classes = random.multinomial(size // 3, random.dirichlet([1, 8, 8, 3])).tolist()
        counts = dict(zip(CLASSES, classes, strict=True))
        census.append({"district_code": code, "population": size, "households": size // 3 + 1, **counts})
    total = sum(people.values())
    document["horizon_year"] = 2053
    for row in document["history"]["rows"]:
        if row["year"] > 2023:
            row.pop("cars_per_capita", None)
    document["base_cars"] = int(total * 0.675)
    document["population"]["national_estimates"] = table([{"year": 2023, "population": total}])
    document["population"]["national_projections"] = table(
        [{"variant": name, "year": 2053, "population": int(total * random.uniform(0.8, 1.6))} for name in SCENARIOS]
    )
    document["regional"] = {
        "regions": table([{"region_code": code, "name": code} for code in regions]),
        "districts": table([{"district_code": code, "name": code} for code in people]),
        "district_regions": table(links),
        "model_areas": table([{"model_area": "ONE", "name": "One", "area_code": regions[0]}]),
        "region_estimates": table([{"region_code": "01", "year": 2023, "population": _people_in("01", links, people)}]),
        "district_estimates": table([{"district_code": c, "year": 2023, "population": n} for c, n in people.items()]),
        "area_projections": table(
            [
                {"area_code": code, "variant": "medium", "year": 2053, "population": int(n * random.uniform(0.6, 2))}
                for code, n in people.items()
            ]
        ),
        "extrapolation": "last_growth",
        "census": table(census),
        "households": document["regional"]["households"] | {"vehicles_in_3_plus": round(random.uniform(3.2, 4), 2)},
    }
    for scenario in document["scenarios"].values():
        scenario["gdp_per_capita_growth_pct"] = random.uniform(-0.5, 3)
    return {name: part for name, part in document.items() if name not in ("fleet", "travel", "tolerances")}


def _people_in(region, links, people):
    shares = [link for link in links if link["region_code"] == region]
    return round(sum(link["population_share"] * people[link["district_code"]] for link in shares))


@pytest.mark.parametrize("seed", range(20))
def test_generated_sets_add_up(nz, seed):
    method = without_levers if seed % 2 else without_household_model
    document = parse_document(generated_set(method(nz), np.random.default_rng(seed)))
    for scenario in SCENARIOS:
        ownership = forecast_ownership(document, scenario)
        areas = {name: frame.set_index(["area_code", "year"]) for name, frame in ownership.areas.items()}
        assert_adds_up(areas, document.regional.households.vehicles_in_3_plus)
        assert areas["national"]["cars"].tolist() == ownership.national["cars"].tolist()
