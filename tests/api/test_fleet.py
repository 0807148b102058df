import pandas as pd
import pytest

from tests.support.publishing import draft, publish

HEADLINES = {
    "fleet": ["year", "stock", "entries", "scrapped", "mean_age_years"],
    "travel": [
        "year",
        "vkt_million_km",
        "fuel_million_litres",
        "electricity_gwh",
        "co2e_kilotonnes",
        "revenue_million_nzd",
    ],
}


def rows(api, route, **params):
    response = api.get(f"/v1/forecasts/{route}", params=params)
    assert response.status_code == 200, response.text
    return pd.DataFrame(response.json()["rows"])


@pytest.mark.parametrize("part", HEADLINES)
def test_default_rows_are_one_a_year(api, part):
    served = rows(api, part, years="2023,2041")
    assert served["year"].tolist() == [2023, 2041]
    assert list(served)[: len(HEADLINES[part])] == HEADLINES[part]


def test_the_stock_served_is_the_national_forecast(api):
    assert rows(api, "fleet", scenario="high")["stock"].equals(rows(api, "national", scenario="high")["cars"])


@pytest.mark.parametrize("by", ["fuel", "origin", "age"])
def test_a_breakdown_is_of_cars_unless_another_segment_is_named(api, by):
    totals = rows(api, "fleet", by="segment", years=2040).set_index("segment")["stock"]
    assert rows(api, "fleet", by=by, years=2040)["stock"].sum() == totals["cars"]
    assert (
        rows(api, "fleet", by=by, years=2040, segment="light_commercial")["stock"].sum() == totals["light_commercial"]
    )


def test_a_segment_alone_gives_its_totals(api):
    assert rows(api, "travel", segment="light_commercial", years=2023)["vkt_million_km"].tolist() == [10_502]


def test_one_area_in_any_letter_case(api):
    art = rows(api, "travel", by="model_area", area="art")
    assert art["vkt_million_km"].equals(rows(api, "travel", by="region", area="02")["vkt_million_km"])


def test_an_exchange_format_keeps_the_breakdown(api):
    assert "stock|cars|electric" in api.get("/v1/forecasts/fleet?by=fuel&format=iamc").text


@pytest.mark.parametrize(
    ("query", "status", "words"),
    [
        ("fleet?set=rr394", 404, "no fleet forecast"),
        ("travel?set=rr394", 404, "no travel forecast"),
        ("fleet?by=use", 404, "no fleet by use"),
        ("fleet?by=region", 422, "origin"),
        ("travel?area=ART", 422, "model_area"),
        ("travel?by=region&area=2", 404, "leading zeros"),
        ("travel?by=region&segment=light_commercial", 422, "cars only"),
    ],
)
def test_a_refusal_names_its_cause(api, query, status, words):
    response = api.get(f"/v1/forecasts/{query}")
    assert (response.status_code, words in response.text) == (status, True), response.text


def test_a_tax_rise_shows_in_the_preview_and_then_in_the_diff(admin, nz, set_name):
    del nz["regional"], nz["fleet"]["light_commercial"]
    publish(admin, set_name, nz)
    assert admin.get(f"/v1/forecasts/fleet?set={set_name}&segment=light_commercial").status_code == 404

    nz["travel"]["levers"]["petrol_excise_cents_per_litre"] = {"2027": 90}
    draft_id = draft(admin, set_name, nz)
    preview = admin.get(f"/v1/drafts/{draft_id}/preview?years=2032").json()
    changes = {row["measure"]: row for row in preview["diff"]["rows"]}
    assert changes["revenue_million_nzd"]["change"] > 0 == changes["stock"]["change"]
    for measure in ("vkt_million_km", "fuel_million_litres", "co2e_kilotonnes"):
        assert changes[measure]["due_to_prices"] == changes[measure]["change"] < 0

    admin.post(f"/v1/drafts/{draft_id}/publish", json={"note": "A test."}).raise_for_status()
    assert admin.get(f"/v1/forecasts/travel?set={set_name}&years=2032").json()["rows"] == preview["travel"]
    assert admin.get(f"/v1/assumption-sets/{set_name}/diff?years=2032").json()["rows"] == preview["diff"]["rows"]
