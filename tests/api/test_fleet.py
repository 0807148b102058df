import io

import pandas as pd
import pytest

from tests.support.fleet import assumed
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


@pytest.mark.parametrize(("part", "by"), [("fleet", "age"), ("travel", "region")])
def test_csv_has_the_same_rows_as_json(api, part, by):
    expected = rows(api, part, by=by, years=2040)
    content = api.get(f"/v1/forecasts/{part}", params={"by": by, "years": 2040, "format": "csv"}).content
    served = pd.read_csv(io.BytesIO(content), dtype={"area_code": str})
    pd.testing.assert_frame_equal(served[expected.columns], expected, check_dtype=False)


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
    ],
)
def test_a_refusal_names_its_cause(api, query, status, words):
    response = api.get(f"/v1/forecasts/{query}")
    assert (response.status_code, words in response.text) == (status, True), response.text


def test_a_tax_rise_shows_in_the_preview_and_then_in_the_diff(admin, nz, set_name):
    nz["scenarios"] = {"medium": nz["scenarios"]["medium"]}
    publish(admin, set_name, nz)
    nz["travel"]["levers"] |= {"petrol_excise_cents_per_litre": {"2027": 90}, "diesel_ruc_nzd_per_1000_km": 90}
    draft_id = draft(admin, set_name, nz)
    preview = admin.get(f"/v1/drafts/{draft_id}/preview?years=2032").json()
    changes = {(row["area_code"], row["measure"]): row for row in preview["diff"]["rows"]}
    for segment in ("", "light_commercial_"):
        assert changes["NZ", f"{segment}revenue_million_nzd"]["change"] > 0
        stock = changes["NZ", f"{segment}stock"]
        # Running costs hardly move New Zealand's ownership.
        assert -0.002 < stock["change"] / stock["before"] < 0
        for measure in ("vkt_million_km", "fuel_million_litres", "co2e_kilotonnes"):
            assert changes["NZ", segment + measure]["due_to_prices"] == changes["NZ", segment + measure]["change"] < 0
    assert changes["ART", "vkt_linear_growth_pct"]["change"] < 0

    admin.post(f"/v1/drafts/{draft_id}/publish", json={"note": "A test."}).raise_for_status()
    assert admin.get(f"/v1/forecasts/travel?set={set_name}&years=2032").json()["rows"] == preview["travel"]
    assert admin.get(f"/v1/assumption-sets/{set_name}/diff?years=2032").json()["rows"] == preview["diff"]["rows"]
    for version, side in enumerate(("before", "after"), start=1):
        selectors = {"set": set_name, "version": version, "years": 2032}
        art = rows(admin, "travel", by="model_area", area="ART", **selectors)
        vans = rows(admin, "travel", segment="light_commercial", **selectors)
        assert changes["ART", "vkt_million_km"][side] == art["vkt_million_km"].item()
        assert changes["NZ", "light_commercial_revenue_million_nzd"][side] == vans["revenue_million_nzd"].item()


def test_a_set_of_cars_alone_gives_its_business_split_and_no_vans(admin, nz, set_name):
    del nz["regional"], nz["fleet"]["light_commercial"]
    nz["fleet"]["business_shares"] = assumed([{"segment": "cars", "age_years": 0, "business_share": 0.25}])
    publish(admin, set_name, nz)
    travel = rows(admin, "travel", set=set_name, by="use", years=2023).set_index("use")["vkt_million_km"]
    assert travel.to_dict() == {"private": 0.75 * 34_983, "business": 0.25 * 34_983}
    assert admin.get(f"/v1/forecasts/fleet?set={set_name}&segment=light_commercial").status_code == 404
