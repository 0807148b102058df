"""Zones as modellers keep them: other headings, other columns, many years, and the slips that files hold."""

import csv
import io
import struct

import openpyxl
import pytest

from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES

URL = "/v1/allocations"
TOTALS = dict(zip(HOUSEHOLD_CLASSES, (300, 1500, 1900, 900), strict=True))
TTM = {"model": "TTM", "scale": "zones"}
BASE = "base_households_0,base_households_1,base_households_2,base_households_3_plus"
ROWS = ("11,1000,100,400,300,100", "12,2000,60,600,800,340", "13,1600,30,300,700,370")
ACROSS = "zone,2031,2041\n1,40000,41000\n2,62000,75000\n"


def zones(classes=BASE, rows=ROWS, **more):
    columns = [[name, *(cells if isinstance(cells, list) else [cells] * len(rows))] for name, cells in more.items()]
    lines = zip([f"zone,households,{classes}", *rows], *columns, strict=True)
    return "".join(",".join(map(str, line)) + "\n" for line in lines)


def answer(modeller, content, query=TOTALS):
    response = modeller.post(URL, params=query, content=content)
    assert response.status_code == 200, response.text
    return response.json()


def figures(answered):
    return [[row[name] for name in HOUSEHOLD_CLASSES] for row in answered["rows"]]


def warned(answered):
    return " ".join(warning["message"] for warning in answered["warnings"])


def test_a_set_names_the_default_method(modeller):
    asked = (TOTALS, TOTALS | {"set": "nz"}, TOTALS | {"set": "rr394"}, TOTALS | {"set": "nz", "method": "tilt"})
    answers = [answer(modeller, zones(), query) for query in asked]
    assert [each["diagnostics"]["method"] for each in answers] == ["tilt", "blend", "tilt", "tilt"]
    assert figures(answers[0]) == figures(answers[3])
    assert [each["warnings"] for each in answers] == [[]] * 4


@pytest.mark.parametrize(
    "classes",
    [
        "households_0_vehicles,households_1_vehicle,households_2_vehicles,households_3plus_vehicles",
        "No motor vehicle,One motor vehicle,Two motor vehicles,Three or more motor vehicles",
        "HH0,HH1,HH2,HH3+",
        "No access to a motor vehicle,Access to one motor vehicle,Access to two motor vehicles,Access to 3+ vehicles",
    ],
)
def test_the_censuss_headings_are_the_base_year(modeller, classes):
    read = answer(modeller, zones(classes))
    assert figures(read) == figures(answer(modeller, zones()))
    assert "read as the base year's classes" in warned(read)


def test_three_four_and_five_vehicles_are_one_class(modeller):
    split = ("11,1000,100,400,300,70,21,9", "12,2000,60,600,800,200,95,45", "13,1600,30,300,700,250,90,30")
    classes = "No vehicle,1 vehicle,2 vehicles,3 vehicles,4 vehicles,5 or more vehicles"
    assert figures(answer(modeller, zones(classes, split))) == figures(answer(modeller, zones()))


def test_names_and_other_columns_follow_the_provenance(modeller):
    sent = zones(zone_name=["Ōtūmoetai", "=Mount", "Bethlehem"], jobs=[5, 70, -1.5])
    response = modeller.post(URL, params=TTM | {"year": 2041, "format": "csv"}, content=sent)
    header, *rows = csv.reader(io.StringIO(response.content.decode("utf-8-sig")))
    assert header[5:] == [
        "household_vehicles",
        "model",
        "year",
        "set",
        "version",
        "scenario",
        "content_hash",
        "zone_name",
        "jobs",
    ]
    assert [row[-2:] for row in rows] == [["Ōtūmoetai", "5"], ["'=Mount", "70"], ["Bethlehem", "-1.5"]]


def test_many_years_and_scenarios_are_each_as_they_are_alone(api, modeller):
    many = answer(modeller, ACROSS, TTM | {"scenario": "low,high"})
    pairs = [(run["scenario"], run["year"]) for run in many["runs"]]
    assert pairs == [("low", 2031), ("low", 2041), ("high", 2031), ("high", 2041)]
    alone = answer(modeller, "zone,households\n1,41000\n2,75000\n", TTM | {"scenario": "high", "year": 2041})
    assert many["rows"][-2:] == [row | {"year": 2041, "scenario": "high"} for row in alone["rows"]]
    [totals] = api.get("/v1/control-totals/TTM?years=2031&scenario=low").json()["rows"]
    assert sum(row["households_0"] for row in many["rows"][:2]) == totals["households_0"]


@pytest.mark.parametrize("format", ["csv", "xlsx", "dbf", "visum", "emme"])
def test_a_download_goes_back_in_and_gives_itself(modeller, format):
    query = TTM | {"year": 2041, "scenario": "high"}
    download = modeller.post(URL, params=query | {"format": format}, content=zones()).content
    assert figures(answer(modeller, download, query)) == figures(answer(modeller, zones(), query))


def test_a_dbase_file_follows_its_specification(modeller):
    content = modeller.post(URL, params=TOTALS | {"format": "dbf"}, content=zones(a_long_heading="é")).content
    kind, records, header_bytes, record_bytes = struct.unpack("<B3xIHH", content[:12])
    fields = [struct.unpack("<11sc4xB15x", content[at : at + 32]) for at in range(32, header_bytes - 1, 32)]
    assert (kind, records, record_bytes) == (3, 3, 1 + sum(width for *_, width in fields))
    names = [name.rstrip(b"\0").decode() for name, *_ in fields]
    assert names == ["ZONE", "HH0", "HH1", "HH2", "HH3P", "HHVEH", "A_LONG_HEA"]
    first = content[header_bytes : header_bytes + record_bytes].split()
    assert list(map(int, first[:5])) == [11, *figures(answer(modeller, zones()))[0]]


def test_categories_lean_as_the_sets_sizes_do(api, modeller):
    sizes = api.get("/v1/control-totals/TTM?years=2041&by=size").json()["rows"]
    categories = [
        {
            "zone": "all",
            "category": row["household_size"],
            "household_size": row["household_size"],
            "households": row["households"],
        }
        for row in sizes
    ]
    body = {"zones": [{"zone": "all", "households": sum(row["households"] for row in sizes)}], "categories": categories}
    allocated = modeller.post(URL, json=body | {"model": "TTM", "year": 2041}).json()["categories"]
    assert figures({"rows": allocated}) == figures({"rows": sizes})


def test_a_confidential_count_is_estimated_and_named(modeller):
    hidden = answer(modeller, zones(rows=(ROWS[0], "12,2000,60,600,..C,340", ROWS[2])))
    assert figures(hidden)[1][2] == pytest.approx(figures(answer(modeller, zones()))[1][2], rel=0.1)
    assert any("zone '12' are unknown" in each["message"] and each["row"] == 3 for each in hidden["warnings"])


def test_a_workbook_carries_its_warnings(modeller):
    book = modeller.post(
        URL, params={"model": "ART", "year": 2041, "scale": "zones", "format": "xlsx"}, content=zones()
    )
    assert "The zones were scaled by" in openpyxl.load_workbook(io.BytesIO(book.content))["warnings"]["A2"].value


@pytest.mark.parametrize(
    ("query", "sent", "words"),
    [
        (TTM | {"year": 2041}, zones(model_area="WTSM"), "zones of 'WTSM', not TTM"),
        (TTM | {"year": 2041}, zones(region="Wellington Region"), "zones of 'Wellington Region', not TTM"),
        (TTM | {"year": 2041, "scenario": "low"}, zones(scenario="High"), "not for the low scenario"),
        (TTM | {"year": 2041, "version": 1}, zones(version=2), "for version 2, not 1"),
        (TTM | {"year": 2041, "set": "nz"}, zones(set="rr394"), "for set 'rr394', not 'nz'"),
        (TTM | {"year": 2041}, zones(year=2031), "no households for 2041"),
        (TTM | {"year": 2041}, "zone,2031,2041\n1,5,\n2,6,7\n", "no households in 2041 for zone '1'"),
        (TOTALS, ACROSS, "several years"),
        (TTM | {"format": "populationsim"}, ACROSS, "one year of one scenario"),
        (TTM | {"year": 2041, "format": "emme"}, "zone,households\nA1,5\n", "'A1' is not one"),
        (TOTALS, "zone,households,0 cars,1 car,2+ cars\n1,4600,5,6,7\n", "look like households by number of vehicles"),
    ],
)
def test_a_file_that_contradicts_the_request_is_refused(modeller, query, sent, words):
    response = modeller.post(URL, params=query, content=sent)
    assert (response.status_code, words in response.text) == (422, True), response.text


@pytest.mark.parametrize("format", ["visum", "emme", "json"])
def test_a_download_of_several_years_goes_back_in_only_as_what_it_says_it_is(modeller, format):
    query = TTM | {"scenario": "low,high"}
    saved = modeller.post(URL, params=query | {"format": format}, content=ACROSS).content
    again = answer(modeller, saved, TTM)
    assert [(run["scenario"], run["year"]) for run in again["runs"]] == [
        (scenario, year) for scenario in ("low", "high") for year in (2031, 2041)
    ]
    assert figures(again) == figures(answer(modeller, ACROSS, query))
    for other in ({"model": "ART"}, {"year": 2051}, {"scenario": "medium"}):
        assert modeller.post(URL, params=TTM | other, content=saved).status_code == 422, other


def test_figures_that_a_column_calls_population_are_refused(modeller):
    sent = "zone,measure,2031\n1,Population,90000\n2,Population,150000\n"
    assert "are of 'Population'" in modeller.post(URL, params=TTM, content=sent).json()["detail"]


def test_an_income_with_no_base_year_is_said_to_be_unused(modeller):
    incomes = [60_000, 80_000, 90_000]
    assert "income is not used" in warned(answer(modeller, zones(income=incomes)))
    assert warned(answer(modeller, zones(income=incomes, base_income=70_000))) == ""


def test_one_zone_in_percentages_is_named(modeller):
    sent = zones(rows=(ROWS[0], "12,2000,3.3,33.4,44.4,18.9", ROWS[2]))
    assert "In zone '12', base_households_0 and the other classes add up to 100" in warned(answer(modeller, sent))


@pytest.mark.parametrize(
    ("couples", "adults", "words"), [(600, 2, ""), (6000, 2, "6.4 times"), (600, 20, "20 adults a household")]
)
def test_a_slip_among_categories_is_named(modeller, couples, adults, words):
    categories = [("single", 400, 1), ("couple", couples, adults)]
    body = {
        "totals": dict(zip(HOUSEHOLD_CLASSES, (100, 400, 400, 100), strict=True)),
        "zones": [{"zone": "A", "households": 1000}],
        "categories": [{"zone": "A", "category": c, "households": n, "adults": a} for c, n, a in categories],
    }
    found = warned(modeller.post(URL, json=body).json())
    assert words in found if words else found == ""
