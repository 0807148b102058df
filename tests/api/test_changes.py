import copy

import pytest

from tests.support.answers import csv_rows, refusal, rows
from tests.support.publishing import publish, with_growth

CAUSES = ["due_to_population", "due_to_gdp", "due_to_prices", "due_to_parameters", "due_to_other"]


def more_people(document):
    for row in document["population"]["national_projections"]["rows"]:
        row["population"] = round(row["population"] * 1.03)


def faster_growth(document):
    document["scenarios"]["medium"]["gdp_per_capita_growth_pct"] = 2.5


def dearer_cars(document):
    document["scenarios"]["medium"]["car_price_growth_pct"] = 2


def higher_ceiling(document):
    document["national"]["saturation"]["cars_per_adult"] += 0.05


def smaller_households(document):
    document["regional"]["households"]["size_growth_pct"] = -0.5


EDITS = dict(zip(CAUSES, [more_people, faster_growth, dearer_cars, higher_ceiling, smaller_households], strict=True))


def test_a_single_edit_is_put_down_to_its_own_cause(admin, api, set_name, small_nz):
    publish(admin, set_name, small_nz)
    for cause, edit in EDITS.items():
        edited = copy.deepcopy(small_nz)
        edit(edited)
        version = publish(admin, set_name, edited)
        query = {"from": 1, "to": version, "years": 2041, "area": "art", "measure": "households_2"}
        [row] = rows(api, f"/v1/assumption-sets/{set_name}/diff", **query)
        assert row["change"] != 0
        assert {name: row[name] for name in CAUSES} == dict.fromkeys(CAUSES, 0) | {cause: row["change"]}


def test_the_causes_of_a_mixed_change_sum_to_what_was_served(admin, api, set_name, small_nz):
    publish(admin, set_name, small_nz)
    for edit in EDITS.values():
        edit(small_nz)
    publish(admin, set_name, small_nz)
    path = f"/v1/assumption-sets/{set_name}/diff"
    diff = api.get(path).json()

    assert (diff["from"], diff["to"]) == (1, 2)
    assert "scenarios.medium.car_price_growth_pct" in {change["field"] for change in diff["inputs"]}
    for row in diff["rows"]:
        assert sum(row[cause] for cause in CAUSES) == pytest.approx(row["change"], abs=1e-9)
    cars = rows(api, path, years=2041, area="WTSM", measure="cars")[0]
    served = [rows(api, "/v1/control-totals/WTSM", set=set_name, version=n, years=2041)[0]["cars"] for n in (1, 2)]
    assert [cars["before"], cars["after"], cars["change"]] == [*served, served[1] - served[0]]
    assert min(cars["due_to_population"], cars["due_to_gdp"], cars["due_to_parameters"]) > 0 > cars["due_to_prices"]
    assert len(csv_rows(api.get(path, params={"format": "csv"}))) == len(diff["rows"])


def test_a_shorter_projection_is_still_put_down_to_population(admin, api, set_name, small_nz):
    publish(admin, set_name, small_nz)
    more_people(small_nz)
    projections = small_nz["population"]["national_projections"]
    projections["rows"] = [row for row in projections["rows"] if row["year"] <= 2048]
    publish(admin, set_name, small_nz | {"horizon_year": 2048})
    [row] = rows(api, f"/v1/assumption-sets/{set_name}/diff", years=2041, area="NZ", measure="cars")
    assert row["due_to_population"] == row["change"] > 0


def test_a_new_scenario_says_what_it_is_compared_with(admin, api, set_name, rr394):
    publish(admin, set_name, rr394)
    rr394["scenarios"]["boom"] = {"gdp_per_capita_growth_pct": 3}
    publish(admin, set_name, rr394)
    [row] = csv_rows(api.get(f"/v1/assumption-sets/{set_name}/diff?scenario=boom&years=2041&format=csv"))
    assert [row[name] for name in ("from", "from_scenario", "to", "scenario")] == ["1", "medium", "2", "boom"]


def test_revisions_follow_one_figure_through_every_version(admin, api, set_name, rr394):
    for growth in (1, 2, 0.5):
        publish(admin, set_name, with_growth(rr394, growth))
    path = f"/v1/assumption-sets/{set_name}/revisions"
    revisions = rows(api, path, area="NZ", year=2041, measure="cars_per_capita")
    served = [
        rows(api, "/v1/forecasts/national", set=set_name, version=number, years=2041)[0]["cars_per_capita"]
        for number in (1, 2, 3)
    ]
    assert [row["value"] for row in revisions] == served
    assert revisions[0]["change"] is None
    assert revisions[2]["change"] == pytest.approx(served[2] - served[1])


def test_a_revision_is_measured_from_the_last_version_that_had_the_figure(admin, api, set_name, rr394):
    for document in (rr394, rr394 | {"horizon_year": 2030}, with_growth(rr394, 2)):
        publish(admin, set_name, document)
    first, shorter, last = rows(api, f"/v1/assumption-sets/{set_name}/revisions", year=2041, measure="cars_per_capita")
    assert shorter["value"] is None
    assert last["change"] == pytest.approx(last["value"] - first["value"])


@pytest.mark.parametrize(
    ("query", "status", "choice"),
    [
        ("revisions?year=2041&area=AKL", 404, "ART"),
        ("revisions?year=2099", 422, "2023-2065"),
        ("revisions?year=2041&measure=bikes", 422, "cars"),
        ("diff?from=9", 404, "1"),
        ("diff?measure=bikes", 422, "cars"),
    ],
)
def test_an_unknown_choice_lists_the_valid_ones(api, query, status, choice):
    assert choice in refusal(api.get(f"/v1/assumption-sets/nz/{query}"), status)["choices"]
