"""The auditor's lists."""

import re

from motoka.web.pages.audit import ROWS_A_PAGE
from tests.support.publishing import publish
from tests.support.site import links, words


def test_the_log_downloads_as_the_api_gives_it(visit, admin, auditor, rr394, set_name):
    publish(admin, set_name, rr394)
    visitor = visit("auditor")
    page = visitor.get(f"/audit?set={set_name}&actor=&action=&version=&since=2020-01-01&until=")
    events = auditor.get(f"/v1/audit/events?set={set_name}").json()["rows"]
    assert re.findall(r'<th scope="row">(\d+)', page.text) == [str(event["id"]) for event in events]
    download = visitor.get(next(link for link in links(page) if "download" in link))
    assert download.content == auditor.get(f"/v1/audit/events?set={set_name}&format=csv").content
    assert "Nothing matches" in words(visitor.get(f"/audit?set={set_name}&until=2020-01-01"))


def test_downloads_leave_receipts_which_are_listed_in_pages(visit, admin, rr394, set_name):
    publish(admin, set_name, rr394)
    modeller, auditor = visit("modeller"), visit("auditor")
    modeller.get(f"/download?set={set_name}&years=2030")
    for _ in range(ROWS_A_PAGE):
        admin.get(f"/v1/forecasts/national?set={set_name}&years=2031")
    newest = auditor.get(f"/audit/pulls?set={set_name}&area=nz")
    assert words(newest).count("years=2031") == ROWS_A_PAGE
    older = words(auditor.get(next(link for link in links(newest) if "before=" in link)))
    assert f"modeller {set_name} v1 medium NZ /download?set={set_name}&years=2030" in older
    assert "years=2031" not in older
    assert len(auditor.get(f"/audit/pulls/download?set={set_name}").text.splitlines()) == ROWS_A_PAGE + 2


def test_a_cross_check_is_listed_with_each_figures_verdict(visit, modeller, auditor):
    control = modeller.get("/v1/control-totals/TTM?years=2031").json()["rows"][0]["cars"]
    check = modeller.post("/v1/cross-checks?model=TTM", json={"rows": [{"year": 2031, "cars": control * 2}]}).json()
    visitor = visit("auditor")
    listed = visitor.get("/audit/cross-checks?model=ttm")
    assert "TTM, medium Review" in words(listed)
    detail = words(visitor.get(f"/audit/cross-checks/{check['id']}"))
    assert f"Cars, 2031 {control * 2:,} {control:,} +100.0 Review {check['rows'][0]['reason']}" in detail
    download = visitor.get(next(link for link in links(listed) if "download" in link))
    assert download.content == auditor.get("/v1/cross-checks?model=TTM&format=csv").content
