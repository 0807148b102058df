"""The pages that anyone may read, against what the API serves."""

import re
from xml.etree import ElementTree

import pytest

from tests.support.publishing import publish, with_growth
from tests.support.site import links, words

MARKUP = '<script>alert("x")</script>'


def pinned(response):
    return re.search(r"http://\S+/v1/\S+", words(response))[0]


def chart_text(response):
    assert response.headers["content-type"] == "image/svg+xml"
    return {text.strip() for text in ElementTree.fromstring(response.content).itertext()}


@pytest.mark.parametrize(
    ("query", "route", "measure"),
    [
        ("measure=cars", "/v1/forecasts/national?", "cars"),
        ("area=art&measure=households_0", "/v1/control-totals/ART?", "households_0"),
        ("area=02&measure=population", "/v1/forecasts/regions/02?", "population"),
        ("area=060&measure=cars", "/v1/forecasts/districts/060?", "cars"),
        ("topic=fleet&measure=scrapped", "/v1/forecasts/fleet?", "scrapped"),
        ("topic=travel", "/v1/forecasts/travel?", "vkt_million_km"),
        ("topic=travel&area=13", "/v1/forecasts/travel?by=region&area=13&", "vkt_million_km"),
        ("topic=travel&area=CTM", "/v1/forecasts/travel?by=model_area&area=CTM&", "vkt_million_km"),
        ("topic=motorcycles&measure=motorcycles", "/v1/forecasts/vehicle-classes?", "motorcycles"),
    ],
)
def test_explore_shows_pins_and_downloads_what_the_api_serves(api, query, route, measure):
    page = api.get(f"/?{query}&scenario=low&years=2041,2053")
    url = f"{route}scenario=low&years=2041,2053"
    served = api.get(url).json()
    assert f"2053, Low scenario {served['rows'][-1][measure]:,.0f} " in words(page)
    assert api.get(pinned(page)).json() == served
    assert api.get(f"/download?{query}&scenario=low&years=2041,2053").content == api.get(f"{url}&format=csv").content


def test_the_national_chart_has_history_scenarios_and_band(api):
    page = api.get("/")
    last = api.get("/v1/forecasts/national").json()["rows"][-1]
    assert f"{last['cars_per_capita_p05']:.3f} to {last['cars_per_capita_p95']:.3f}" in words(page)
    assert "Observed: 0.338 in 1970 to " in page.text
    names = {"Observed", "Low", "Medium", "High", "5\N{EN DASH}95% band"}
    assert names <= chart_text(api.get(links(page, "src")[-1]))


def test_a_national_only_set_offers_only_what_it_has(api):
    page = api.get("/?set=rr394")
    assert "2006, the base year 0.577" in words(page)
    for absent in ("Area", "Fleet", "band", "Households", "None"):
        assert absent not in words(page)
    assert "has no backtest" in words(api.get("/evidence?set=rr394"))


def test_every_area_of_a_level_downloads_at_once(api):
    download = api.get("/download/every-area?area=02&years=2031&format=csv")
    assert download.content == api.get("/v1/forecasts/regions?years=2031&format=csv").content


def test_an_area_has_census_points_and_can_be_drawn_beside_others(api):
    served = {row["year"]: row["cars"] for row in api.get("/v1/control-totals/CTM?years=2006,2023").json()["rows"]}
    alone = api.get("/?area=CTM&measure=cars")
    assert f"Census years: {served[2006]:,} in 2006 to {served[2023]:,} in 2023." in alone.text
    together = api.get("/?area=CTM&measure=cars&compare=TTM&compare=13")
    assert {"CTM", "TTM"} <= chart_text(api.get(links(together, "src")[-1]))
    assert "Canterbury" in re.search(r'alt="Line chart[^"]*', together.text)[0]
    too_many = api.get("/", params={"compare": [f"0{code}" for code in range(1, 10)]})
    assert (too_many.status_code, "up to 9 areas" in words(too_many)) == (422, True)
    assert api.get("/?area=CTM&area=TTM").status_code == 422


@pytest.mark.parametrize(("years", "first", "last"), [("2018,2033", 2018, 2033), ("2033", 2023, 2033)])
def test_the_headline_follows_the_years_asked_for(api, years, first, last):
    was, now = (row["cars"] for row in api.get(f"/v1/control-totals/ART?years={first},{last}").json()["rows"])
    expected = f"{last}, Medium scenario {now:,} {100 * (now / was - 1):+.1f}% on {first}"
    assert expected in words(api.get(f"/?area=ART&measure=cars&years={years}"))


def test_a_downloaded_image_carries_its_title_and_source(api):
    png, svg = (api.get(link) for link in links(api.get("/?set=rr394")) if "download=" in link)
    assert png.content.startswith(b"\x89PNG")
    assert 'filename="cars-per-person-new-zealand.png"' in png.headers["content-disposition"]
    assert "Cars per person, New Zealand" in chart_text(svg)
    assert any(text.startswith("Source: Motoka, set rr394, version 1") for text in chart_text(svg))


def test_the_map_ranks_the_districts_as_the_api_serves_them(api):
    rows = api.get("/v1/forecasts/districts?years=2033").json()["rows"]
    top = max(rows, key=lambda row: row["households_0"] / row["households"])
    page = api.get("/map?measure=households_0&year=2033")
    share = 100 * top["households_0"] / top["households"]
    assert f"% of households {top['area_name']} {top['population']:,} {share:.1f} " in words(page)
    assert {"Auckland", "Christchurch", "(moved west)"} <= chart_text(api.get(links(page, "src")[-1]))


def test_inputs_and_household_types_are_the_apis(api):
    row = api.get("/v1/inputs/WTSM?years=2033&index_year=2018&scenario=high").json()["rows"][0]
    query = "area=WTSM&index_year=2018&scenario=high&years=2033"
    page = api.get(f"/inputs?{query}")
    assert f"GDP per person, index {row['gdp_per_capita_index']:.1f} " in words(page)
    assert api.get(pinned(page)).json()["rows"] == [row]
    assert api.get(f"/inputs/download?{query}").content == api.get(f"{pinned(page)}&format=csv").content

    row = api.get("/v1/control-totals/TTM?years=2033&by=size").json()["rows"][-1]
    page = api.get("/households?area=TTM&year=2033")
    assert f"5+ {row['households']:,} {row['households_0']:,} " in words(page)
    assert "This split is modelled" in words(page)
    assert api.get("/households/download?area=TTM").content == api.get(f"{pinned(page)}&format=csv").content


def test_evidence_leads_with_the_error_under_the_sets_own_assumptions(api):
    text, scores = words(api.get("/evidence")), api.get("/v1/evidence/backtest").json()["rows"]
    model = api.get("/v1/evidence/fit").json()["rows"][0]["model"]
    own = next(r for r in scores if (r["model"], r["drivers"], r["horizon_years"]) == (model, "assumed", 20))
    headline = f"20 years ahead, over {own['forecasts']} forecasts {own['mean_abs_error_pct']:.1f}%"
    assert text.index(headline) < text.lower().index("ttm")
    areas = api.get("/v1/evidence/hindcast").json()["rows"]
    wanted = {"given": "forecast_inputs", "level": "districts", "from_year": 2013, "method": "household_model"}
    error = next(row["vehicles_error_pct"] for row in areas if wanted.items() <= row.items())
    assert f"Districts, from 2013 {error:.2f} " in text


def test_a_version_shows_every_table_with_its_source(api, nz):
    page = api.get("/versions/nz/1")
    assert nz["history"]["source"] in words(page)
    assert nz["scenarios"]["low"]["reason"] in words(page)
    tables = [link for link in links(page) if "/tables/" in link]
    assert len(tables) == len(re.findall(r"'basis':", str(nz)))
    assert all(api.get(table).status_code == 200 for table in tables)
    first = nz["regional"]["census"]["rows"][0]
    assert f"{first['district_code']} {first['population']:,}" in words(api.get("/versions/nz/1/tables/census"))


def test_a_diff_gives_the_apis_causes(api, admin, nz, set_name):
    publish(admin, set_name, nz)
    nz["scenarios"]["medium"]["population_variant"] = "high"
    publish(admin, set_name, with_growth(nz, 2.5))
    row = api.get(f"/v1/assumption-sets/{set_name}/diff?area=ART&measure=cars&years=2041").json()["rows"][0]
    page = api.get(f"/compare?set={set_name}&area=ART&year=2041")
    parts = {f"{row[name]:+,}" for name in ("due_to_population", "due_to_gdp", "change")}
    assert parts <= chart_text(api.get(next(link for link in links(page, "src") if "why" in link)))
    assert f"Cars {row['before']:,} {row['after']:,} {row['change']:+,}" in words(page)
    assert "scenarios.medium.population_variant medium high" in words(page)
    assert "not compared for this area" in words(api.get(f"/compare?set={set_name}&area=ART&measure=stock"))
    assert "Vans and utes: mean age" in words(api.get(f"/compare?set={set_name}"))
    download = next(link for link in links(page) if "/download" in link)
    assert api.get(download).content == api.get(f"/v1/assumption-sets/{set_name}/diff?format=csv").content


def test_a_withdrawn_version_is_flagged_yet_found_by_date(api, admin, rr394, set_name):
    publish(admin, set_name, rr394)
    publish(admin, set_name, with_growth(rr394, 1.0))
    second = admin.post(f"/v1/assumption-sets/{set_name}/versions/2/withdraw", json={"reason": "A slip."}).json()

    def answer(instant):
        return words(api.get("/versions", params={"set": set_name, "as_of": instant, "time": ""}))

    assert "Version 2 was current" in answer(second["published_at"])
    assert "It was withdrawn later" in answer(second["published_at"])
    assert "Version 1 was current" in answer(second["withdrawn_at"])
    assert "version=1" in pinned(api.get(f"/?set={set_name}"))
    for path in (f"/?set={set_name}&version=2", f"/evidence?set={set_name}&version=2", f"/versions/{set_name}/2"):
        assert "Do not use it for new work. Reason: A slip." in words(api.get(path))


def test_a_time_is_read_as_new_zealand_time(api):
    assert "at 1 Jul 2001, 09:30:00 NZST" in words(api.get("/versions?as_of=2001-07-01&time=09:30"))
    assert "will be current at 31 Dec 9999" in words(api.get("/versions?as_of=9999-12-31T23:00:00Z"))


def test_users_text_stays_text(visit, admin, rr394, set_name):
    rr394 |= {"title": MARKUP, "description": MARKUP}
    rr394["history"]["source"] = MARKUP
    publish(admin, set_name, rr394, MARKUP)
    visitor = visit("admin")
    for path in ("/?set=", "/versions?set=", "/compare?set=", "/audit?set=", "/admin#"):
        page = visitor.get(path + set_name)
        assert MARKUP in words(page), path
        assert "<script" not in page.text, path
    assert "<script" not in visitor.get(f"/versions/{set_name}/1").text
    for path in (f"/versions/{set_name}/1/report", f"/revisions?set={set_name}"):
        page = visitor.get(path)
        assert (MARKUP in words(page), "<script" in page.text) == (True, False), path
    assert "<script" not in visitor.get("/", params={"years": MARKUP}).text


@pytest.mark.parametrize(
    ("path", "status", "says"),
    [
        ("/?area=AKL", 404, "Valid choices: NZ, ART"),
        ("/?area=%00", 422, "area"),
        ("/?measure=boats", 404, "cars_per_capita"),
        ("/?scenario=wild", 422, "Valid choices: "),
        ("/?years=1999", 422, "2023-2065"),
        ("/?set=rr394&topic=fleet", 404, "Valid choices: ownership."),
        ("/?verison=1", 422, "Unknown query parameter"),
        ("/?version=99999999999999999999", 422, "version"),
        ("/versions?as_of=01/02/2026", 422, "is not a date"),
        ("/versions/nz/7", 404, "no version 7"),
        ("/versions/nz/1/tables/history?page=2", 404, "no page '2'"),
        ("/compare?year=1999", 404, "no year '1999'"),
        ("/models/AKL", 404, "Valid choices: ART"),
        ("/models/ART?base_year=2019", 422, "2018"),
        ("/map?set=rr394", 404, "no districts forecast"),
        ("/inputs?index_year=1900", 422, "index_year"),
        ("/manual/nothing", 404, "no such page"),
        ("/charts/pie.svg", 404, "no such chart"),
        ("/nowhere", 404, "no page at this address"),
    ],
)
def test_a_refusal_is_a_page_that_names_its_cause(api, path, status, says):
    page = api.get(path, headers={"Accept": "text/html"})
    assert (page.status_code, page.headers["content-type"]) == (status, "text/html; charset=utf-8")
    assert says in words(page)
    assert "default-src 'none'" in page.headers["content-security-policy"]


def test_the_api_keeps_its_own_errors_and_description(api):
    for response in (api.get("/v1/nowhere", headers={"Accept": "text/html"}), api.get("/nowhere")):
        assert response.headers["content-type"] == "application/problem+json"
    described = {path.split("/")[1] for path in api.get("/openapi.json").json()["paths"]}
    assert described == {"v1", "healthz", "readyz", "metrics"}
    assert api.get("/favicon.ico").headers["content-type"] == "image/svg+xml"
