import pytest

from tests.support.answers import refusal, rows
from tests.support.publishing import draft, publish, with_growth

CAUSES = ["due_to_population", "due_to_gdp", "due_to_prices", "due_to_parameters", "due_to_other"]


@pytest.fixture
def preview(admin):
    """Previews a draft of a bundled set, which is discarded afterwards."""
    drafts = []

    def get(set_name, document, **query):
        drafts.append(f"/v1/drafts/{draft(admin, set_name, document)}")
        return admin.get(f"{drafts[-1]}/preview", params=query)

    yield get
    for path in drafts:
        admin.delete(path)


def test_a_preview_gives_a_new_areas_figures(api, preview, nz):
    areas = nz["regional"]["model_areas"]["rows"]
    areas.append({"model_area": "WRTM", "name": "Waikato", "area_code": "03"})
    diff = preview("nz", nz, years=2041).json()["diff"]
    [waikato] = rows(api, "/v1/forecasts/regions/03", years=2041)
    assert {row["measure"]: row["after"] for row in diff["added"]}["cars"] == waikato["cars"]
    assert diff["notes"] == ["Adds areas: WRTM."]
    assert not any(row["change"] for row in diff["rows"])


def test_districts_changes_add_up_to_the_nations(preview, nz):
    faster = with_growth(nz, 2.5)
    districts = preview("nz", faster, years=2041, measure="cars", level="districts").json()["diff"]["rows"]
    [nation] = preview("nz", faster, years=2041, measure="cars", area="NZ").json()["diff"]["rows"]
    assert len(districts) == 67
    assert sum(row["due_to_gdp"] for row in districts) == nation["change"] > 0
    by_default = preview("nz", faster).json()["diff"]["rows"]
    assert min(row["year"] for row in by_default) == nz["base_year"]
    assert not any(row["area_code"].isdigit() for row in by_default)


def test_a_diff_takes_a_district_an_earlier_census_and_another_name(api):
    path = "/v1/assumption-sets/nz/diff"
    [timaru] = rows(api, path, area="064", years=2018, measure="households")
    assert timaru["after"] == rows(api, "/v1/forecasts/districts/064", years=2018)[0]["households"]
    assert {row["area_code"] for row in rows(api, path, area="msm", years=2041)} == {"ART"}


def test_a_changed_series_is_two_lines_and_a_sentence(admin, preview, set_name, rr394):
    rr394["horizon_year"] = 2010
    publish(admin, set_name, with_growth(rr394, 1.0))
    first = min(map(int, preview(set_name, with_growth(rr394, 2)).json()["diff"]["series"][0]["after"]))
    [series] = preview(set_name, with_growth(rr394, {str(first): 1.0, "2009": 3.0, "2010": 1.5})).json()["diff"][
        "series"
    ]
    years = 2011 - first
    assert series["before"] == {str(year): 1.0 for year in range(first, 2011)}
    assert series["after"] == series["before"] | {"2009": 3.0, "2010": 1.5}
    assert series["summary"] == (
        f"Averages {1 + 2.5 / years:.4g}% a year over {first}-2010, where it averaged 1. "
        f"It differs in 2 of {years} years, and most in 2009, from 1 to 3."
    )


def test_a_preview_refuses_inputs_that_give_another_scenario_no_forecast(preview, nz):
    nz["scenarios"]["low"]["fuel_price_growth_pct"] = 300
    assert "beyond any meaningful size" in refusal(preview("nz", nz), 422)["message"]


def test_revisions_give_causes_and_pass_over_a_withdrawn_version(admin, api, set_name, rr394):
    path = f"/v1/assumption-sets/{set_name}"
    for growth in (1, 9):
        publish(admin, set_name, with_growth(rr394, growth))
    admin.post(f"{path}/versions/2/withdraw", json={"reason": "A mistake."})
    publish(admin, set_name, with_growth(rr394, 2))
    first, _, third = rows(api, f"{path}/revisions", year=2041, measure="cars_per_capita", causes=True)
    assert (first["due_to_gdp"], third["from_version"]) == (None, 1)
    assert third["change"] == pytest.approx(third["value"] - first["value"])
    assert [third[cause] for cause in CAUSES] == [0, third["change"], 0, 0, 0]
