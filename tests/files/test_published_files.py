"""Stats NZ's downloads, sent as they are, against the same figures extracted independently."""

import csv

import pytest

from tests.support.answers import refusal
from tests.support.publishing import draft

INFOSHARE = "infoshare-DPE051AA-regional-population.csv"
PROJECTIONS = "subnational-population-projections-2018base-2048-update.xlsx"


@pytest.fixture
def load(admin, set_name, nz, shared):
    """Puts a file into a table of a draft that ends in 2048, as the projections do."""
    path = f"/v1/drafts/{draft(admin, set_name, nz | {'horizon_year': 2048})}"

    def put(name, table):
        response = admin.put(f"{path}/tables/{table}", content=(shared / "data/as-published" / name).read_bytes())
        return response, admin.get(f"{path}/document").json()

    return put


def figures(rows, *columns):
    return sorted(tuple(str(row[column]) for column in columns) for row in rows)


def extracted(shared, name, *kinds):
    with (shared / "data/regional" / name).open(encoding="utf-8") as file:
        return [row for row in csv.DictReader(file) if row["area_type"] in kinds]


def test_the_infoshare_download_gives_the_regions_and_the_nation(load, shared):
    response, document = load(INFOSHARE, "region_estimates")
    assert response.status_code == 200, response.text
    loaded = figures(document["regional"]["region_estimates"]["rows"], "region_code", "year", "population")
    assert loaded == figures(extracted(shared, "population_estimates.csv", "region"), "area_code", "year", "population")
    assert len(loaded) == 16 * 29

    _, document = load(INFOSHARE, "national_estimates")
    # The extract takes 2024 and 2025 from a later release.
    expected = figures(extracted(shared, "population_estimates.csv", "nation"), "year", "population")[:-2]
    assert figures(document["population"]["national_estimates"]["rows"], "year", "population")[:-1] == expected


@pytest.mark.parametrize("table", ["pattern_projections", "area_projections"])
def test_the_projections_workbook_gives_every_region_and_district(load, shared, table):
    response, document = load(PROJECTIONS, table)
    assert response.status_code == 200, response.text
    columns = ("area_code", "variant", "year", "population")
    loaded = figures(document["regional"][table]["rows"], *columns)
    assert loaded == figures(extracted(shared, "population_projections_2018base.csv", "region", "ta"), *columns)
    assert len(loaded) == (16 + 67) * 3 * 7


def test_the_projections_workbook_gives_the_nation(load, shared):
    _, document = load(PROJECTIONS, "national_projections")
    columns = ("variant", "year", "population")
    expected = figures(extracted(shared, "population_projections_2018base.csv", "nation"), *columns)
    assert figures(document["population"]["national_projections"]["rows"], *columns) == expected != []


@pytest.mark.parametrize("name", [PROJECTIONS, "nzstat-household-composition-by-region-2018.xlsx"])
def test_a_download_of_something_else_is_not_taken_for_population_estimates(load, nz, name):
    response, document = load(name, "region_estimates")
    assert {"sheet", "row", "column"} <= refusal(response, 422).keys()
    assert document["regional"] == nz["regional"]
