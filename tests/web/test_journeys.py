"""Each user's whole task in Chromium, from the home page, with JavaScript off and no address typed."""

import csv
import io
import zipfile

import openpyxl
import pytest
from playwright.sync_api import expect

from tests.support.browser import charts_drawn, choose_file, downloaded, follow, give_token, press
from tests.support.publishing import publish, with_growth

CLASSES = ("households_0", "households_1", "households_2", "households_3_plus")
ZONES = b"""zone,households,base_households_0,base_households_1,base_households_2,base_households_3_plus
Te Aro,12000,4000,3500,1200,300
Karori,30000,2000,11000,9000,3000
Porirua,40000,2400,11000,13000,7600
"""


@pytest.fixture
def java_script():
    return False


def rows_of(content):
    return list(csv.DictReader(content.decode("utf-8-sig").splitlines()))


def test_a_wellington_modeller_with_a_2018_base(page, api, tokens):
    served = api.get("/v1/control-totals/WTSM?years=2018,2033,2043&growth_from=2018").json()
    totals = {row["year"]: row for row in served["rows"]}
    page.goto("/")
    follow(page, "WTSM")
    page.get_by_label("base year").select_option("2018")
    page.get_by_label("Forecast years").fill("2033, 2043")
    workbook = openpyxl.load_workbook(io.BytesIO(downloaded(page, press, "Download the workbook")))
    cells = {cell for sheet in workbook for row in sheet.values for cell in row}
    assert {"gdp_per_capita_index", "household_size", "low", "high", totals[2043]["cars_growth"]} <= cells
    assert any(served["content_hash"] in str(cell) and "Motoka assumption set" in str(cell) for cell in cells)

    press(page, "Show below")
    expect(page.get_by_role("heading", name="Their growth from 2018")).to_be_visible()
    assert api.get(page.locator("#pinned").inner_text()).json()["rows"] == served["rows"]
    for tool in ("Excel", "R", "Python"):
        page.get_by_text(f"In {tool}", exact=True).click()
        expect(page.locator("details[open] pre").last).to_contain_text("if_withdrawn=refuse")
    assert "<feed" in api.get(page.get_by_role("link", name="the feed").get_attribute("href")).text

    follow(page, "Allocate to zones")
    follow(page, "Sign in to upload it")
    give_token(page, tokens["modeller"])
    choose_file(page, "Your zones", "zones.csv", ZONES)
    page.get_by_label("Years", exact=True).fill("2033, 2043")
    press(page, "Allocate")
    expect(page.get_by_role("status")).to_contain_text("Read these warnings")
    expect(page.get_by_role("img", name="Households in each zone")).to_be_visible()
    assert charts_drawn(page) == 1
    page.get_by_label("Format").select_option(label="CSV")
    zones = rows_of(downloaded(page, press, "Download"))
    assert len(zones) == 6
    for year in (2033, 2043):
        summed = [sum(int(row[name]) for row in zones if row["year"] == str(year)) for name in CLASSES]
        assert summed == [totals[year][name] for name in CLASSES]

    follow(page, "Cross-check")
    close, far = totals[2033]["household_vehicles"], round(1.3 * totals[2043]["household_vehicles"])
    choose_file(page, "Your forecast", "own.csv", f"year,household_vehicles\n2033,{close}\n2043,{far}\n".encode())
    press(page, "Check")
    expect(page.get_by_role("row", name="Household vehicles, 2033")).to_contain_text("Agrees")
    expect(page.get_by_role("row", name="Household vehicles, 2043")).to_contain_text("+30.0")
    assert charts_drawn(page) == 1
    drawn = downloaded(page, follow, "SVG of Household vehicles, WTSM, Medium scenario").decode()
    assert all(name in drawn for name in ("Your forecast", "Control total", "95% band", "Source:"))


def test_an_admin_who_is_no_programmer(page, admin, tokens, nz, set_name):
    levels = "\n".join(f"{year}\t{60_000 * 1.02 ** (year - 2025):,.0f}" for year in range(2025, 2066))
    medium = [row for row in nz["population"]["national_projections"]["rows"] if row["variant"] == "medium"]
    projections = "Year,10th percentile,50th percentile,90th percentile\n" + "".join(
        f"{row['year']},{row['population'] * 0.99:.0f},{row['population'] + 5000},{row['population'] * 1.01:.0f}\n"
        for row in medium
    )
    page.goto("/")
    follow(page, "Admin")
    give_token(page, tokens["admin"])

    follow(page, "Load a new GDP path")
    page.get_by_label("Paste the years and figures").fill(levels)
    page.get_by_label("The figures are").select_option(label="Real GDP per person")
    page.get_by_label("Each year ends in").select_option(label="December")
    page.get_by_label("Where the figures came from").fill("A made-up path")
    page.get_by_label("Name of the draft").fill(set_name)
    page.get_by_label("Reason for the change").fill("Faster growth.")
    press(page, "Load and preview")
    expect(page.get_by_role("heading", name=set_name)).to_be_visible()
    series = page.locator("figure", has_text="Medium scenario").first
    expect(series.locator(".finding")).to_contain_text("Averages 2% a year")
    assert all(side in series.get_by_role("img").get_attribute("alt") for side in ("Version 1:", "Draft:"))

    follow(page, "Load population projections")
    choose_file(page, "Stats NZ", "projections.csv", projections.encode())
    page.get_by_label("Where the figures came from").fill("Made-up projections")
    press(page, "Load and preview")
    expect(page.get_by_role("status")).to_contain_text("percentile")

    follow(page, "Add a model area")
    page.get_by_label("Short name").fill("wrtm")
    page.get_by_label("Full name").fill("Waikato model area")
    page.get_by_role("group", name="Whole regions").get_by_label("Waikato").check()
    page.get_by_label("Where the boundary comes from").fill("The whole region")
    press(page, "Add and preview")
    expect(page.get_by_role("heading", name="New area: Waikato model area (WRTM)")).to_be_visible()
    draft_id = page.url.rpartition("/")[2]
    rows = admin.get(f"/v1/drafts/{draft_id}/preview?years=2050").json()["rows"]
    by_area = {row["area_code"]: row for row in rows}
    assert by_area["NZ"]["population"] == {row["year"]: row["population"] for row in medium}[2050] + 5000
    expect(page.get_by_role("region", name="WRTM")).to_contain_text(f"{by_area['WRTM']['cars']:,}")

    def open_draft_as(name):
        press(page, "Sign out")
        follow(page, "Admin")
        give_token(page, tokens[name])
        follow(page, set_name)

    open_draft_as("approver")
    expect(page.get_by_text("Why: Faster growth.")).to_be_visible()
    page.get_by_label("What must change").fill("The reason leaves out Waikato.")
    press(page, "Send back")
    expect(page.get_by_text("It must be changed or approved")).to_be_visible()

    open_draft_as("admin")
    expect(page.locator(".notice", has_text="Sent back by approver")).to_contain_text("leaves out Waikato")
    page.get_by_text("Change its name or reason").click()
    page.get_by_label("Reason for the change").fill("Faster growth, new projections, and Waikato.")
    press(page, "Save")

    open_draft_as("approver")
    press(page, "Approve this draft")
    expect(page.get_by_text("Approved by approver.")).to_be_visible()
    expect(page.get_by_label("Why this version")).to_have_value("Faster growth, new projections, and Waikato.")
    expect(page.get_by_role("button", name="Publish as version 2 of nz")).to_be_visible()
    assert charts_drawn(page) >= 3
    # The server is shared, so its `nz` must stay at version 1.
    assert admin.delete(f"/v1/drafts/{draft_id}").status_code == 204


def test_an_auditor_with_an_old_file(page, api, admin, rr394, set_name):
    publish(admin, set_name, rr394, "The first.")
    old = api.get(f"/v1/forecasts/national?set={set_name}&years=2031&format=csv").content
    figure = rows_of(old)[0]["cars_per_capita"]
    publish(admin, set_name, with_growth(rr394, 0.2), "Slower growth.")
    change = api.get(f"/v1/assumption-sets/{set_name}/diff?years=2031&measure=cars_per_capita").json()["rows"][0]

    def identify(content):
        choose_file(page, "Drop a file here", "old.csv", content)
        press(page, "Identify")
        return page.get_by_role("status")

    page.goto("/")
    follow(page, "Identify a file")
    expect(identify(old.replace(figure.encode(), b"0.999"))).to_contain_text("Not genuine")
    expect(page.get_by_role("region", name="Differences")).to_contain_text(figure)
    expect(identify(old)).to_contain_text("Genuine")
    expect(page.get_by_role("status")).to_contain_text("Version 1 has been superseded by version 2")

    follow(page, "Follow a figure")
    page.get_by_label("Year", exact=True).select_option("2031")
    press(page, "Show")
    expect(page.get_by_role("row", name="The first.")).to_contain_text(f"{float(figure):.3f}")
    expect(page.get_by_role("row", name="Slower growth.")).to_contain_text(
        f"GDP \N{MINUS SIGN}{-change['due_to_gdp']:.3f}"
    )

    follow(page, "Version 1")
    follow(page, "Report")
    assert charts_drawn(page) == 1
    page.emulate_media(media="print")
    expect(page.get_by_text(rows_of(old)[0]["content_hash"])).to_be_visible()
    expect(page.get_by_text(rr394["history"]["source"])).to_be_visible()
    expect(page.get_by_role("navigation", name="Sections")).to_be_hidden()
    page.emulate_media(media="screen")

    bundle = downloaded(page, follow, "Download the bundle")
    assert bundle == api.get(f"/v1/assumption-sets/{set_name}/versions/1/bundle").content
    assert zipfile.is_zipfile(io.BytesIO(bundle))
