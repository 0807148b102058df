import csv
import io
import json
import re

import pytest

from tests.support.answers import rows
from tests.support.files import opened, saved, xlsx
from tests.support.publishing import publish, with_growth

TOTALS = "/v1/control-totals/WTSM?years=2031,2041"
FORMATS = ("json", "csv", "xlsx", "iamc", "sdmx-csv")


def identified(api, content):
    response = api.post("/v1/identify", content=content)
    assert response.status_code == 200, response.text
    return response.json()


def grid(api, url, format="csv"):
    return list(csv.reader(io.StringIO(api.get(f"{url}&format={format}").content.decode("utf-8-sig"))))


def text(lines, delimiter=",", encoding="utf-8"):
    written = io.StringIO()
    csv.writer(written, delimiter=delimiter, lineterminator="\n").writerows(lines)
    return written.getvalue().encode(encoding, "replace")


def cut(lines, *names):
    return [[line[lines[0].index(name)] for name in names] for line in lines]


def numbers_as(lines, write):
    """As a spreadsheet reads a CSV file, in which a code is a number too."""
    return [[write(float(cell)) if re.fullmatch(r"-?\d+(\.\d+)?", cell) else cell for cell in line] for line in lines]


@pytest.mark.parametrize(
    "url",
    [
        f"{TOTALS}&scenario=all&growth_from=2018",
        f"{TOTALS}&by=size",
        "/v1/inputs/WTSM?years=2018,2033&scenario=low,high&index_year=2018",
        "/v1/forecasts/districts/001?years=2041&scenario=high",
        "/v1/forecasts/fleet?by=age&years=2041",
        "/v1/forecasts/travel?by=region&years=2041",
        "/v1/forecasts/national-models?years=2041",
        "/v1/forecasts/national?set=rr394&years=2041",
    ],
)
def test_a_download_is_genuine_in_every_format(api, url):
    answers = [identified(api, api.get(f"{url}&format={format}").content) for format in FORMATS]
    for answer in answers:
        assert (answer["genuine"], answer["version"], answer["withdrawn"]) == (True, 1, False), answer
        assert (answer["differences"], answer["unchecked"], answer["rounded"]) == ([], [], 0)
    assert len({answer["checked"] for answer in answers}) == 1


@pytest.mark.parametrize(
    "url",
    [
        "/v1/control-totals/WTSM/workbook?years=2033&scenario=low&growth_from=2018",
        "/v1/evidence/backtest?format=csv",
        "/v1/evidence/parameters?format=xlsx",
        "/v1/assumption-sets/rr394/revisions?year=2041&measure=cars_per_capita&format=csv",
        "/v1/assumption-sets/nz/diff?years=2041&format=csv",
        *(f"/v1/assumption-sets/rr394/versions/1/document?format={format}" for format in ("json", "yaml", "xlsx")),
    ],
)
def test_workbooks_evidence_changes_and_documents_are_identified_too(api, url):
    answer = identified(api, api.get(url).content)
    assert answer["genuine"], answer
    assert not answer["unchecked"] or "assumption-sets" in url


@pytest.mark.parametrize("format", FORMATS)
def test_one_changed_digit_is_named(api, format):
    cars = rows(api, "/v1/control-totals/WTSM", years=2041)[0]["cars"]
    # Ending in 0, it could pass for a rounded figure.
    forged = cars - cars % 10 if cars % 10 else cars + 1
    content = api.get(f"{TOTALS}&format={format}").content
    if format == "xlsx":
        workbook = opened(content)
        workbook["data"]["E3"] = forged
        content = saved(workbook)
    answer = identified(api, content if format == "xlsx" else content.replace(b"%d" % cars, b"%d" % forged))
    [difference] = answer["differences"]
    assert (answer["genuine"], answer["set"], answer["version"]) == (False, "nz", 1)
    named = [difference[name] for name in ("column", "area_code", "year", "found", "served")]
    assert named == ["cars", "WTSM", 2041, forged, cars]
    assert format not in ("csv", "xlsx") or difference["cell"] == "E3"


def test_a_spreadsheet_may_round_regroup_and_lose_zeros_and_macrons(api):
    lines = grid(api, "/v1/forecasts/districts?years=2041")
    excel = numbers_as(lines, lambda x: f"{x:,.0f}" if x > 9999 else f"{x:.0f}" if x.is_integer() else f"{x:.3f}")
    european = numbers_as(lines, lambda number: f"{number:.10g}".replace(".", ","))
    workbook = xlsx([["Totals for the business case"], [], *numbers_as(lines, float), ["Source: Motoka"]])
    answers = [identified(api, each) for each in (text(excel, encoding="cp1252"), text(european, ";"), workbook)]
    assert [(each["genuine"], each["tables"], each["rounded"] > 0) for each in answers] == [
        (True, ["districts"], rounded) for rounded in (True, False, False)
    ]

    # Among long figures, a short one has been changed.
    lines[1][5] = lines[1][5][:4]
    assert [each["cell"] for each in identified(api, text(lines))["differences"]] == ["F2"]


def test_a_file_cut_to_two_columns_is_searched_for(admin, api, set_name, rr394):
    answer = identified(api, text(cut(grid(api, f"{TOTALS}&scenario=high&growth_from=2018"), "year", "cars_growth")))
    assert [answer[name] for name in ("genuine", "set", "scenarios")] == [True, "nz", ["high"]]
    assert all(word in " ".join(answer["notes"]) for word in ("from 2018", "WTSM"))

    for growth in (1.2345, 2):
        publish(admin, set_name, with_growth(rr394, growth))
    lines = cut(
        grid(api, f"/v1/forecasts/national?set={set_name}&version=1&years=2039-2041"), "year", "cars_per_capita"
    )
    answer = identified(api, text(lines))
    assert [answer[name] for name in ("genuine", "set", "version", "superseded")] == [True, set_name, 1, True]
    lines[2][1] = "0.612345"
    answer = identified(api, text(lines))
    assert (answer["genuine"], answer["set"], [each["cell"] for each in answer["differences"]]) == (
        False,
        set_name,
        ["B3"],
    )


@pytest.mark.parametrize(
    ("column", "forged"),
    [
        ("scenario", "low"),
        ("scenario", "boom"),
        ("year", "2099"),
        ("area_code", "ART"),
        ("area_name", "Auckland"),
        ("version", "2"),
        ("content_hash", "sha256:0"),
        ("cars", ""),
        ("cars", "many"),
        ("cars", "1e999999"),
    ],
)
def test_a_relabelled_or_blanked_row_is_not_genuine(api, column, forged):
    lines = grid(api, TOTALS)
    lines[2][lines[0].index(column)] = forged
    answer = identified(api, text(lines))
    assert not answer["genuine"]
    assert {each["row"] for each in answer["differences"]} == {3}


def test_a_lone_changed_figure_is_named_if_its_row_names_a_version(api):
    lines = cut(grid(api, TOTALS)[:2], "area_code", "year", "cars", "set", "version")
    lines[1][2] = str(int(lines[1][2]) + 1)
    assert [each["cell"] for each in identified(api, text(lines))["differences"]] == ["C2"]


def test_a_check_that_checked_nothing_is_not_genuine(api):
    lines = grid(api, TOTALS)
    empty = json.dumps(api.get(TOTALS).json() | {"rows": []}).encode()
    labels = cut(lines, "area_code", "year", "set", "version", "content_hash")
    coarse = [[*labels[0], "cars_per_capita"], [*labels[1], "1"]]
    unread = (b"%PDF-1.7\0\1", b"PK\3\4", b"[1, 2]", b"{", b"year,cars\n2041,5\n")
    for content in (text(lines[:1]), text(labels), text(coarse), empty, *unread):
        answer = identified(api, content)
        assert (answer["genuine"], answer["checked"]) == (False, 0), content

    answer = identified(api, text([[*line, "my_sum"] for line in lines]))
    assert (answer["genuine"], len(answer["unchecked"])) == (True, 1)
    assert "could not be checked" in answer["summary"]


def test_an_altered_document_names_the_input(api, rr394):
    rr394["history"]["rows"][-1]["cars_per_capita"] += 0.001
    answer = identified(api, json.dumps(rr394))
    [difference] = answer["differences"]
    assert (answer["genuine"], difference["column"]) == (False, "history.cars_per_capita")
    assert difference["found"] - difference["served"] == pytest.approx(0.001)


def test_an_allocation_is_confirmed_by_its_receipt_and_else_only_summed(api, modeller):
    total = rows(api, "/v1/control-totals/TTM", years=2041)[0]["households"]
    body = {
        "model": "TTM",
        "year": 2041,
        "zones": [{"zone": "A", "households": 900}, {"zone": "B", "households": total - 900}],
    }
    content = modeller.post("/v1/allocations?format=csv", json=body).content
    lines = list(csv.reader(io.StringIO(content.decode("utf-8-sig"))))
    answers = [identified(api, each) for each in (content, text(lines, ";"), text([lines[0], *lines[:0:-1]]))]
    assert [(each["genuine"], each["has_receipt"], each["version"], each["differences"]) for each in answers] == [
        (True, True, 1, []),
        (True, False, 1, []),
        (False, False, 1, []),
    ]
    renamed = identified(api, text([["TAZ", *lines[0][1:]], *lines[1:]]))
    assert (renamed["version"], renamed["differences"]) == (1, [])
    lines[1][lines[0].index("households_1")] += "0"
    assert [each["column"] for each in identified(api, text(lines))["differences"]] == ["households_1"]


def test_the_command_fails_for_a_changed_file(api, motoka, tmp_path):
    lines = grid(api, TOTALS)
    lines[1][4] += "1"
    (tmp_path / "totals.csv").write_bytes(text(lines))
    result = motoka("identify", "totals.csv", check=False)
    assert result.returncode == 1
    assert re.search(rf"E2 .* {lines[1][4]} +{lines[1][4][:-1]}", result.stdout)


def test_a_changed_figure_is_put_beside_the_nearest_scenario(api):
    [row] = rows(api, "/v1/control-totals/ART", years=2041, scenario="erp2")
    lines = [["area_code", "year", "cars", "population", "households"], ["ART", 2041, row["cars"] + 5]]
    lines[1] += [row["population"], row["households"]]
    answer = identified(api, text(lines))
    assert [each["served"] for each in answer["differences"]] == [row["cars"]]
    assert (answer["area_code"], answer["year"]) == ("ART", 2041)
