import pytest


@pytest.mark.parametrize("path", ["control-totals/TTM", "forecasts/national", "forecasts/districts/023"])
def test_an_ownership_route_splits_by_size_with_every_selector(api, path):
    selectors = {"years": "2018,2041", "scenario": "low,high", "growth_from": 2018}
    whole = api.get(f"/v1/{path}", params=selectors).json()["rows"]
    split = api.get(f"/v1/{path}", params=selectors | {"by": "size"}).json()["rows"]
    assert [row["household_size"] for row in split] == ["1", "2", "3", "4", "5+"] * 4
    assert [sum(row["households_0"] for row in split[n : n + 5]) for n in range(0, 20, 5)] == [
        row["households_0"] for row in whole
    ]
    assert split[5]["households_growth"] == pytest.approx(split[5]["households"] / split[0]["households"], abs=1e-6)


def test_the_hindcast_is_served(api):
    rows = api.get("/v1/evidence/hindcast").json()["rows"]
    assert {(row["from_year"], row["to_year"]) for row in rows} == {(2006, 2023), (2013, 2023), (2018, 2023)}
