"""Projections of GDP and of population, as agencies publish them, put into a set."""

import functools

import pytest

from motoka.assumptions.bundled import load_bundled
from motoka.assumptions.checks.citations import unchanged_citations
from motoka.assumptions.fields import driver_values
from motoka.files.documents import replace_table
from motoka.files.gdp_path import GdpOptions, replace_gdp_path
from motoka.files.upload import Upload
from tests.support.files import csv_of, first_fault
from tests.support.publishing import draft

nz_set = functools.cache(lambda: load_bundled("nz"))
PER_HEAD = "Year,Real GDP per capita ($)\n2025,100\n2026,102\n2027,105.06"


def load(content, after="hold", **options):
    return replace_gdp_path(nz_set(), Upload(content.encode()), GdpOptions(after=after, **options))


def growth(document, scenario="medium", years=(2026, 2027, 2050)):
    return driver_values(document.scenarios[scenario].gdp_per_capita_growth_pct, years).tolist()


@pytest.mark.parametrize(
    ("content", "options"),
    [
        (PER_HEAD, {}),
        ("year,Nominal GDP,Real GDP ($b),Population\n2025,1,200,2\n2026,2,306,3\n2027,3,420.24,4", {}),
        (",2025,2026,2027\nReal GDP per person,100,102,105.06\nCPI,1,2,3", {}),
        ("year,GDP per head growth\n2026,2%\n2027,3%", {}),
        ("2025\t100\n2026\t102\n2027\t105.06", {"measure": "per_head"}),
        ("2026\t2027\n2\t3", {"measure": "growth"}),
        # Calendar levels of 100, 102 and 105.06 are the means of these in pairs.
        ("year,GDP per head\n2024/25,99\n2025/26,101\n2026/27,103\n2027/28,107.12", {}),
        ("Year ended June,GDP per head\n2025,99\n2026,101\n2027,103\n2028,107.12", {}),
        ("year,GDP per head\n2025,99\n2026,101\n2027,103\n2028,107.12", {"year_end": "june"}),
    ],
)
def test_every_form_gives_the_same_growth_and_the_last_rate_holds(content, options):
    assert growth(load(content, **options)[0]) == pytest.approx([2, 3, 3])


def test_total_gdp_is_divided_by_the_sets_population():
    rows = nz_set().population.national_projections.rows
    people = {row.year: row.population for row in rows if row.variant == "medium"}
    document, notes = load(f"year,GDP\n2040,{people[2040]}\n2041,{people[2041] * 1.01}")
    assert growth(document, years=(2026, 2041)) == pytest.approx([growth(nz_set())[0], 1], abs=1e-3)
    assert "set's population" in notes[0].message
    assert "does not say when its years end" in notes[0].message


def test_low_and_high_follow_medium_unless_told_otherwise():
    followed, _ = load(PER_HEAD, source="Budget 2027")
    assert (growth(followed, "low"), growth(followed, "high")) == ([1.5, 2.5, 2.5], [2.5, 3.5, 3.5])
    assert "Budget 2027" in followed.scenarios["low"].reason
    assert "Long-Term Fiscal Model" not in followed.scenarios["medium"].reason
    assert list(unchanged_citations(nz_set(), followed)) == []
    assert load(PER_HEAD, others="keep")[0].scenarios["low"] == nz_set().scenarios["low"]
    assert load(PER_HEAD, scenario="high")[0].scenarios["medium"] == nz_set().scenarios["medium"]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("year,Nominal GDP\n2025,100\n2026,105", "Nominal GDP cannot be used"),
        ("2025,100\n2026,105", "say what the figures are"),
        ("year,GDP per head\n2010,100\n2011,102", "no growth for any year"),
        ("year,GDP per head\n2025,100\n2026,102000", "outside the allowed range"),
        ("scenario,year,GDP\nlow,2025,1\nboom,2025,1", "no scenario 'boom'"),
    ],
)
def test_what_cannot_be_a_path_is_refused(content, words):
    assert words in first_fault(load, content).message


def test_the_treasurys_levels_give_the_bundled_path(shared):
    document, _ = load((shared / "data/national/gdp_projection_treasury.csv").read_text(), year_end="june")
    years = range(2026, 2066)
    assert growth(document, years=years) == pytest.approx(growth(nz_set(), years=years), abs=0.015)


def test_the_command_loads_a_path(motoka, admin, set_name, rr394, tmp_path):
    year = rr394["base_year"] + 5
    (tmp_path / "gdp.csv").write_text(f"{year},100\n{year + 1},102")
    draft_id = draft(admin, set_name, rr394)
    motoka("draft", "gdp", draft_id, "gdp.csv", "--measure", "per_head", "--source", "A budget")
    scenario = admin.get(f"/v1/drafts/{draft_id}/document").json()["scenarios"][rr394["default_scenario"]]
    assert scenario["gdp_per_capita_growth_pct"][str(year + 1)] == 2


@pytest.mark.parametrize(("percentiles", "low", "high"), [(None, 1, 3), ("5,95", 0, 4)])
@pytest.mark.parametrize(
    "headings",
    [["population_p05", "P10", "p50", "p90", "p95"], ["5th", "10th", "50th (Median)", "90th percentile", "95th"]],
)
def test_percentiles_become_low_medium_and_high(headings, percentiles, low, high):
    content = csv_of(["Year", *headings], *([year, *range(5_400_000, 5_400_005)] for year in range(2024, 2079)))
    document, notes = replace_table(nz_set(), "national_projections", Upload(content.encode()), "x", percentiles)
    taken = {row.variant: row.population - 5_400_000 for row in document.population.national_projections.rows}
    assert taken == {"low": low, "medium": 2, "high": high}
    assert "as medium" in notes[-1].message


def test_a_short_forecast_leaves_the_long_run_path_and_its_source():
    document, _ = replace_gdp_path(nz_set(), Upload(PER_HEAD.encode()), GdpOptions(source="Budget 2027"))
    assert growth(document) == pytest.approx([2, 3, growth(nz_set())[2]])
    reason = document.scenarios["medium"].reason
    assert "Long-Term Fiscal Model" in reason
    assert reason.endswith("From 2026 to 2027, GDP per head instead follows Budget 2027.")


def test_a_file_that_contradicts_the_request_is_refused_or_warned_of():
    for_high = "year,GDP per head growth,scenario\n2026,2,high\n2027,3,high"
    assert "is for high, not medium" in first_fault(lambda: load(for_high, scenario="medium")).message
    _, notes = load("Year ended June,GDP per head growth\n2026,2\n2027,\n2028,3", year_end="december")
    assert "end in June, but you said December" in str(notes)
    assert "no figure for 2027" in str(notes)


def test_national_projections_that_stop_short_carry_on_as_the_old_ones_did():
    old = {(row.variant, row.year): row.population for row in nz_set().population.national_projections.rows}
    content = csv_of(
        ["variant", "year", "population"], *([*key, round(1.01 * old[key])] for key in old if key[1] <= 2060)
    )
    upload = Upload(content if isinstance(content, bytes) else content.encode())
    document, notes = replace_table(nz_set(), "national_projections", upload, "New.")
    table, last = document.population.national_projections, max(year for _, year in old)
    [found] = [row.population for row in table.rows if (row.variant, row.year) == ("low", last)]
    assert found == pytest.approx(1.01 * old["low", last], abs=2)
    assert "ends in 2060" in notes[-1].message
    assert table.source.startswith("New. After 2060")
