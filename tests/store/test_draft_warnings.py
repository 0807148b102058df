"""Slips in a draft that leave it valid."""

import functools

import pytest

from motoka.assumptions.bundled import load_bundled
from motoka.assumptions.checks.citations import unchanged_citations
from motoka.assumptions.checks.fractions import fractions_for_percentages
from motoka.assumptions.validation import parse_document
from motoka.files.documents import write_workbook
from motoka.forecast.crossings import crossed_scenarios
from tests.support.publishing import publish, with_growth

nz_set = functools.cache(lambda: load_bundled("nz"))
GROWTH = "scenarios.medium.gdp_per_capita_growth_pct"


def fields(findings):
    return [finding.field for finding in findings]


@pytest.mark.parametrize(
    ("growth", "warned"),
    [
        (0.015, True),
        ({"2026": 0.018, "2030": -0.004}, True),
        ({"2026": 1.8, "2030": 0.015, "2031": 1.2}, True),
        (0.0, False),
        (0.2, False),
        ({"2026": 0.4, "2030": 0.1, "2040": 0.02, "2050": -0.1}, False),
    ],
)
def test_a_fraction_typed_for_a_percentage(rr394, growth, warned):
    assert fields(fractions_for_percentages(parse_document(with_growth(rr394, growth)))) == [GROWTH] * warned


def test_scenarios_that_cross(nz):
    first = next(crossed_scenarios(parse_document(with_growth(nz, 3.0))))
    assert (first.field, "medium is above high in GDP per head" in first.message) == (GROWTH, True)
    for row in nz["population"]["national_projections"]["rows"]:
        row["variant"] = {"low": "high", "high": "low"}.get(row["variant"], row["variant"])
    assert "population.national_projections" in fields(crossed_scenarios(parse_document(nz)))


def test_new_figures_need_a_new_source_or_reason(nz):
    nz["title"] = "Another title"
    nz["adult_shares"]["rows"].reverse()
    nz["population"]["national_projections"]["rows"][-1]["population"] += 100
    nz["regional"]["households"]["vehicles_in_3_plus"] += 0.01
    nz = with_growth(nz, 1.0)
    assert sorted(fields(unchanged_citations(nz_set(), parse_document(nz)))) == [
        "population.national_projections.source",
        "regional.households.vehicles_in_3_plus_reason",
        "scenarios.medium.reason",
    ]
    nz["population"]["national_projections"]["source"] = "A newer release."
    nz["regional"]["households"]["vehicles_in_3_plus_reason"] = nz["scenarios"]["medium"]["reason"] = "New evidence."
    assert fields(unchanged_citations(nz_set(), parse_document(nz))) == []


def test_a_draft_carries_all_three(admin, set_name, rr394):
    publish(admin, set_name, rr394)
    warnings = admin.post(f"/v1/assumption-sets/{set_name}/drafts", json=with_growth(rr394, 0.015)).json()["warnings"]
    said = " ".join(warning["message"] for warning in warnings)
    assert [words for words in ("write 1.5", "scenarios cross", "this reason has not") if words not in said] == []


def test_the_unedited_workbook_of_nz_has_its_hash_and_no_warning(admin):
    answer = admin.post("/v1/assumption-sets/nz/drafts", content=write_workbook(nz_set())).json()
    admin.delete(f"/v1/drafts/{answer['id']}")
    published = admin.get("/v1/assumption-sets/nz/versions/1").json()
    assert (answer["content_hash"], answer["warnings"]) == (published["content_hash"], [])
