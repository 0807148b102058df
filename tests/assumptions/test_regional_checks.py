import pytest

from motoka.assumptions.checks.cautions import cautions
from motoka.assumptions.validation import parse_document
from motoka.errors import InvalidInputError


def table_of(nz, name):
    sections = (nz, nz["population"], nz["regional"], nz["regional"]["households"])
    return next(section[name] for section in sections if name in section)


def edit(nz, table, matching, changes):
    """Change the matching rows, or with None remove them."""
    rows = table_of(nz, table)["rows"]
    chosen = [row for row in rows if matching.items() <= row.items()]
    assert chosen
    for row in chosen:
        rows.remove(row) if changes is None else row.update(changes)


def warnings_of(nz):
    return [f"{finding.field}: {finding.message}" for finding in cautions(parse_document(nz))]


@pytest.mark.parametrize(("followed", "outcome"), [("districts", "estimates are used"), (None, "Districts are scaled")])
def test_regions_from_an_older_release_draw_a_warning(nz, followed, outcome):
    nz["regional"]["estimates_followed"] = followed
    older = {"13": 687_100, "02": 1_797_300, "06": 181_100}
    table_of(nz, "region_estimates")["rows"] += [
        {"region_code": code, "year": 2024, "population": people} for code, people in older.items()
    ]
    [warning] = warnings_of(nz)
    assert warning.startswith("regional.region_estimates: In 2024 region 06 has 181,100 people, but its districts")
    assert "too: 13." in warning
    assert outcome in warning


@pytest.mark.parametrize(
    ("table", "matching", "changes", "words"),
    [
        ("area_projections", {"area_code": "076", "year": 2043}, {"population": 2_300_000}, "2043 medium region 02"),
        ("national_estimates", {"year": 2025}, {"population": 5_400_000}, "In 2025 the nation has 5,400,000"),
        ("national_estimates", {"year": 2025}, None, "estimates for 2025 and the nation has none"),
        ("earlier_censuses", {"district_code": "064", "year": 2013}, {"estimated_population": 4_540}, "district 064"),
    ],
)
def test_figures_that_disagree_draw_a_warning(nz, table, matching, changes, words):
    edit(nz, table, matching, changes)
    assert any(words in warning for warning in warnings_of(nz))


def test_a_pattern_that_no_district_needs_draws_a_warning(nz):
    nz["regional"]["pattern_projections"] = nz["regional"]["variant_projections"]
    [warning] = warnings_of(nz)
    assert warning.startswith("regional.pattern_projections: These have no effect")


def test_an_assumed_size_says_that_it_overrides_the_projection(nz):
    nz["regional"]["households"]["size_growth_pct"] = -0.2
    [warning] = warnings_of(nz)
    assert "overrides the sizes in household_projections" in warning


@pytest.mark.parametrize(
    ("table", "matching", "changes", "words"),
    [
        ("earlier_censuses", {"district_code": "064", "year": 2013}, None, "District 064 has no census row in 2013"),
        ("earlier_censuses", {"year": 2018}, {"year": 2023}, "2023 is not before the base year"),
        ("history", {"year": 2013}, None, "No cars_per_capita for 2013, which earlier_censuses needs"),
        ("variant_projections", {"area_code": "064"}, None, "District 064 has no variant besides 'medium'"),
        ("variant_projections", {"area_code": "064", "variant": "medium"}, None, "064 has no 'medium' population"),
        ("household_projections", {"year": 2023}, None, "They start in 2028, after the base year"),
        ("household_projections", {"year": 2033}, {"family_households": 153_700}, "In 2033 the types sum to"),
        ("household_projections", {"year": 2033}, {"population": 5_767}, "people to a household. Check the units"),
    ],
)
def test_a_table_that_cannot_be_used_is_refused(nz, table, matching, changes, words):
    edit(nz, table, matching, changes)
    with pytest.raises(InvalidInputError) as error:
        parse_document(nz)
    assert any(words in finding.message for finding in error.value.findings)


def test_projections_are_not_extrapolated_unless_the_set_says_so(nz):
    del nz["regional"]["extrapolation"]
    with pytest.raises(InvalidInputError) as error:
        parse_document(nz)
    fields = {finding.field for finding in error.value.findings}
    assert fields == {"regional.area_projections", "regional.households.household_projections"}


def test_households_need_a_projection_or_an_assumed_size(nz):
    del nz["regional"]["households"]["household_projections"]
    with pytest.raises(InvalidInputError, match="Give this, or household_projections"):
        parse_document(nz)
