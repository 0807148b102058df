"""The site in real Chromium. The `page` fixture fails any test that draws a console error or leaves the host."""

import csv
from datetime import datetime, timedelta

from playwright.sync_api import expect

from motoka.common.clock import NEW_ZEALAND
from tests.support.browser import charts_drawn, follow, give_token
from tests.support.publishing import draft, publish, with_growth
from tests.support.site import with_setting

SATURATION = "national.saturation.cars_per_adult"


def sign_in(page, section, token):
    page.goto("/sign-in")
    follow(page, section)
    page.wait_for_url(lambda url: "next=" in url)
    give_token(page, token)


def test_a_modeller_finds_downloads_and_pins_their_totals(page, api):
    page.goto("/")
    assert charts_drawn(page) == 1
    page.get_by_label("Area", exact=True).select_option("WTSM")
    page.get_by_label("Measure").select_option(label="Households with no vehicle")
    page.get_by_label("Scenario", exact=True).select_option("high")
    page.get_by_label("Years", exact=True).fill("2031, 2041")
    page.get_by_role("button", name="Show", exact=True).click()
    expect(page.locator("figcaption")).to_contain_text("Households with no vehicle, Wellington")
    assert charts_drawn(page) == 1

    served = api.get("/v1/control-totals/WTSM?scenario=high&years=2031,2041").json()
    assert api.get(page.locator("#pinned").inner_text()).json() == served
    cars = page.get_by_role("region", name="Forecast by year").get_by_role("row", name="Cars").first
    expect(cars.get_by_role("cell")).to_have_text([f"{row['cars']:,}" for row in served["rows"]])

    # A download follows the form, though Show has not been pressed.
    page.get_by_label("Scenario", exact=True).select_option("low")
    served = api.get("/v1/control-totals/WTSM?scenario=low&years=2031,2041").json()
    with page.expect_download() as download:
        page.get_by_role("button", name="CSV", exact=True).click()
    saved = csv.DictReader(download.value.path().read_text("utf-8-sig").splitlines())
    assert [int(row["cars"]) for row in saved] == [row["cars"] for row in served["rows"]]

    page.get_by_role("link", name="Travel and emissions").click()
    expect(page.locator("figcaption")).to_contain_text("Distance travelled, Wellington")


def test_an_admin_goes_from_workbook_to_published_version(page, console_errors, tokens, admin, rr394, set_name):
    def upload(workbook):
        page.get_by_label("Set (a new name").fill(set_name)
        page.get_by_label("Workbook").set_input_files({"name": "set.xlsx", "mimeType": "", "buffer": workbook})
        page.get_by_label("Name of the draft").fill("Ceiling")
        page.get_by_label("Reason for the change").fill("A lower ceiling.")
        page.get_by_role("button", name="Upload and preview").click()

    publish(admin, set_name, rr394)
    sign_in(page, "Admin", tokens["admin"])
    with page.expect_download() as download:
        page.get_by_role("link", name=f"{set_name}-v1.xlsx").click()
    workbook = download.value.path().read_bytes()

    mistyped, row = with_setting(workbook, SATURATION, "lots")
    upload(mistyped)
    expect(page.get_by_role("alert")).to_contain_text(f"Sheet settings, row {row}, column")
    assert "422" in console_errors.pop()

    upload(with_setting(workbook, SATURATION, 0.86)[0])
    expect(page.get_by_role("row", name=SATURATION)).to_contain_text("0.86")
    expect(page.get_by_role("img", name="Why it changed")).to_be_visible()
    assert charts_drawn(page) == 2
    assert admin.get(f"/v1/assumption-sets/{set_name}").json()["current_version"] == 1

    page.get_by_role("button", name="Publish as version 2").click()
    expect(page.get_by_text("This is the current version")).to_be_visible()
    published = admin.get(f"/v1/assumption-sets/{set_name}/versions/2/document").json()
    assert published["national"]["saturation"]["cars_per_adult"] == 0.86

    page.get_by_text("Withdraw this version").click()
    page.get_by_label("Why it should no longer be used").fill("Not agreed.")
    page.get_by_role("button", name="Withdraw version 2").click()
    expect(page.get_by_text("This version was withdrawn")).to_be_visible()
    assert admin.get(f"/v1/assumption-sets/{set_name}").json()["current_version"] == 1


def test_an_auditor_looks_up_what_was_current_on_a_date(page, tokens, admin, rr394, set_name):
    def look_up(day):
        page.get_by_label("Date", exact=True).fill(day.isoformat())
        page.get_by_role("button", name="Look up").click()
        return page.get_by_role("status")

    publish(admin, set_name, rr394, "The first.")
    first = admin.get(f"/v1/assumption-sets/{set_name}/versions/1").json()
    published_on = datetime.fromisoformat(first["published_at"]).astimezone(NEW_ZEALAND).date()
    sign_in(page, "Auditor", tokens["auditor"])
    page.get_by_label("Set", exact=True).fill(set_name)
    page.get_by_label("What").select_option("version.published")
    page.get_by_role("button", name="Filter").click()
    expect(page.locator("tbody tr")).to_have_count(1)
    expect(page.locator("tbody tr")).to_contain_text("The first.")

    page.get_by_role("link", name="Current on a date").click()
    expect(look_up(published_on - timedelta(days=1))).to_contain_text("No version was current")
    expect(look_up(published_on)).to_contain_text(first["content_hash"])
    page.get_by_role("link", name="See the forecast as it was served").click()
    expect(page.locator("#pinned")).to_contain_text(f"set={set_name}&version=1")


def test_exploring_needs_only_a_keyboard(page):
    page.goto("/?set=rr394")
    page.keyboard.press("Tab")
    expect(page.get_by_role("link", name="Skip to content")).to_be_focused()
    page.keyboard.press("Enter")
    for _ in range(100):
        page.keyboard.press("Tab")
        if page.evaluate("document.activeElement.id") == "scenario":
            break
    for key in ("ArrowDown", "Tab", "Enter"):
        page.keyboard.press(key)
    expect(page.get_by_role("heading", name="New Zealand, High scenario")).to_be_visible()


def test_every_page_fits_a_phone_and_labels_its_controls(page, tokens, admin, rr394, set_name):
    publish(admin, set_name, rr394, "x" * 300)
    publish(admin, set_name, with_growth(rr394, 0.5))
    draft_id = draft(admin, set_name, rr394)
    check = admin.post("/v1/cross-checks?model=ART", json={"rows": [{"year": 2031, "cars": 10**6}]}).json()["id"]
    admin.get("/v1/control-totals/ART")
    page.set_viewport_size({"width": 360, "height": 740})
    sign_in(page, "Admin", tokens["admin"])
    for path in (
        *("/", "/evidence", "/versions/nz/1", "/versions/nz/1/tables/history", "/sign-in"),
        *("/map", "/households", "/inputs", "/models/WTSM", "/allocate", "/cross-check", "/identify", "/manual/site"),
        *(
            f"/revisions?set={set_name}",
            f"/versions/{set_name}/1/report",
            "/admin/tasks/gdp",
            "/admin/tasks/model-area",
        ),
        *(f"/versions?set={set_name}&as_of=2100-01-01", f"/compare?set={set_name}", f"/admin/drafts/{draft_id}"),
        *("/admin", "/audit", "/audit/pulls", "/audit/cross-checks", f"/audit/cross-checks/{check}"),
    ):
        page.goto(path)
        charts_drawn(page)
        page.locator("details").evaluate_all("all => all.forEach(details => details.open = true)")
        assert page.evaluate("document.documentElement.scrollWidth") == 360, path
        controls = page.locator("input:not([type=hidden]), select, textarea")
        assert controls.evaluate_all("all => all.every(control => control.labels.length === 1)"), path


def test_the_api_reference_loads_from_this_host_alone(page):
    page.goto("/docs")
    expect(page.get_by_text("/v1/forecasts/national", exact=True).first).to_be_visible()
    follow(page, "Back to Motoka")
    expect(page.get_by_role("navigation", name="Sections")).to_be_visible()


def test_no_figure_of_the_home_table_is_cut(page):
    """On a phone the table scrolls, so the cells there are each wholly in view or wholly out of it."""
    cut = """table => [...table.querySelectorAll("td")].filter(cell => {
        const edge = table.getBoundingClientRect().right, box = cell.getBoundingClientRect();
        return cell.scrollWidth > cell.clientWidth || box.left < edge - 1 && box.right > edge + 1;
    }).length"""
    page.goto("/")
    for width in (1920, 1280, 800, 360):
        page.set_viewport_size({"width": width, "height": 800})
        assert page.get_by_role("region", name="Forecast by year").evaluate(cut) == 0, width
