"""Totals are left out, and zones that only look like totals are kept."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from motoka.analysis.allocation.request import Zone, ZoneCategory
from motoka.analysis.cross_check.figures import OwnFigures
from motoka.errors import InvalidInputError
from tests.support.files import csv_of, fault, notes, read

seeded = settings(derandomize=True, max_examples=40, deadline=None)
HEADINGS = ["zone", "households", "base_households_0", "base_households_1", "base_households_2"]
ZONES = [[11, 812, 61, 340, 275], [12, 1457, 38, 512, 701], [13, 633, 90, 301, 148], [14, 1120, 17, 296, 655]]


def total(label, rows):
    return [label, *np.sum([row[1:] for row in rows], axis=0).tolist()]


def table(*rows):
    return csv_of(HEADINGS[: len(rows[0])], *rows)


def zones(content, **options):
    return [row["zone"] for row in read(content, Zone, **options).rows]


@pytest.mark.parametrize("width", [2, 5])
@pytest.mark.parametrize("position", [0, 2, 4])
@pytest.mark.parametrize("label", ["Total", "Total New Zealand", "NZ", "Rotorua District", "Rotorua", "All", "", 9999])
def test_the_total_of_all_zones_is_left_out_wherever_it_stands(label, position, width):
    rows = [row[:width] for row in (*ZONES[:position], total(label, ZONES), *ZONES[position:])]
    assert zones(table(*rows)) == ["11", "12", "13", "14"]
    assert f"row {position + 2}" in notes(table(*rows), Zone)


@pytest.mark.parametrize("width", [2, 5])
@pytest.mark.parametrize("layout", ["below", "above", "apart"])
def test_subtotals_and_their_total_are_left_out(layout, width):
    north, south, both = total("North", ZONES[:2]), total("South", ZONES[2:]), total("Rotorua", ZONES)
    rows = {
        "below": [*ZONES[:2], north, *ZONES[2:], south, both],
        "above": [both, north, *ZONES[:2], south, *ZONES[2:]],
        "apart": [*ZONES, north, south],
    }[layout]
    assert zones(table(*(row[:width] for row in rows))) == ["11", "12", "13", "14"]


def test_a_total_is_found_despite_random_rounding_and_a_confidential_part():
    rows = [[11, 812, "..C", 340, 275], *ZONES[1:], ["Rotorua", 4023, 207, 1446, 1779]]
    assert zones(table(*rows)) == ["11", "12", "13", "14"]


def test_a_total_may_be_named_in_a_column_that_is_not_read():
    assert zones("zone,name,households\n1,Kew,100\n2,Ascot,200\n3,Total Invercargill,300") == ["1", "2"]


@pytest.mark.parametrize(
    "rows",
    [
        [[1, 100], [2, 200], [3, 300]],
        [[0, 300], [1, 100], [2, 200]],
        [[1, 1234], [2, 2345], [3, 3579]],
        [["Rimu", 100], ["Kauri", 200], ["Totara", 300]],
        [[1, 100], [2, 200], ["Totara", 300]],
        [["Sumner", 500], ["All Saints", 500], ["Kew", 70]],
        [[1, 100, 10, 50, 40], [2, 200, 20, 100, 80], [3, 300, 30, 150, 120]],
        [[zone, 100] for zone in range(1, 9)],
    ],
    ids=str,
)
def test_zones_that_add_up_by_chance_are_kept_without_a_word(rows):
    assert zones(table(*rows)) == [str(row[0]) for row in rows]
    assert notes(table(*rows), Zone) == ""


@pytest.mark.parametrize("last", [[15, 4022], ["Total Oil Depot", 1900]])
def test_a_doubtful_row_is_refused_until_the_caller_decides(last):
    content = table(*(row[:2] for row in ZONES), last)
    finding = fault(content, Zone)
    assert (finding.row, "possible_totals" in finding.message) == (6, True)
    assert zones(content, possible_totals="keep")[4:] == [str(last[0])]
    assert zones(content, possible_totals="drop")[3:] == ["14"]


def test_a_row_too_small_to_be_a_total_is_a_zone_whatever_it_is_called():
    content = table([1, 812], ["Total Oil Depot", 12], [3, 633])
    assert zones(content) == ["1", "Total Oil Depot", "3"]
    assert "It is read as a zone" in notes(content, Zone)


@pytest.mark.parametrize("label", ["Total", "All households", "Everyone"])
def test_a_category_that_is_the_sum_of_the_others_is_left_out(label):
    rows = [(1, "single", 40), (1, "couple", 61), (1, label, 101), (2, "single", 7), (2, "couple", 90), (2, label, 97)]
    content = csv_of(["zone", "category", "households", "adults"], *([*row, 2] for row in rows))
    assert [row["category"] for row in read(content, ZoneCategory).rows] == ["single", "couple"] * 2


def test_a_total_of_one_zones_categories_is_found():
    def content(label):
        rows = [(1, "single", 40), (1, "couple", 61), (1, label, 101), (2, "single", 7), (2, "couple", 90)]
        return csv_of(["zone", "category", "households", "adults"], *([*row, 2] for row in rows))

    assert len(read(content("All"), ZoneCategory).rows) == 4
    assert fault(content("Zone 1"), ZoneCategory).row == 4


def test_a_row_of_averages_is_not_a_zone():
    assert zones(table([1, 812], [2, 600], ["Average", 706])) == ["1", "2"]


def test_total_cars_is_a_measure():
    result = read("measure,2031\nTotal cars,900\nTotal households,400\nTotal trucks,70\nTotal,1370", OwnFigures)
    assert result.rows == [{"year": 2031, "cars": 900, "households": 400}]
    assert [row.label for row in result.unread_rows] == ["Total trucks"]


def random_zones(seed, count, width):
    figures = np.random.default_rng(seed).integers(20, 3000, (count, width - 1))
    return [[100 + index, *row] for index, row in enumerate(figures.tolist())]


@seeded
@given(st.integers(0, 10**6), st.lists(st.integers(3, 9), min_size=1, max_size=5), st.booleans(), st.data())
def test_a_sum_never_becomes_a_zone(seed, sizes, above, data):
    real = random_zones(seed, sum(sizes), data.draw(st.sampled_from([2, 5])))
    labels = data.draw(st.sampled_from([["Ward total"] * 5, list("ABCDE"), list(range(901, 906))]))
    rows = []
    for label, group in zip(labels, np.split(np.array(real), np.cumsum(sizes)[:-1]), strict=False):
        rows += [total(label, group), *group.tolist()] if above else [*group.tolist(), total(label, group)]
    assert zones(table(*rows), possible_totals="drop") == [str(row[0]) for row in real]
    try:
        unaided = zones(table(*rows))
    except InvalidInputError:
        return
    assert unaided == [str(row[0]) for row in real]


@seeded
@given(st.integers(0, 10**6), st.integers(2, 200), st.sampled_from([2, 5]))
def test_real_zones_are_all_kept(seed, count, width):
    assert len(zones(table(*random_zones(seed, count, width)))) == count


def test_subtotals_listed_apart_are_found_beside_their_grand_total():
    parts = [[1, 1130], [2, 2210], [3, 1475], [4, 860], [5, 1920], [6, 655]]
    assert zones(table(*parts, ["North", 4815], ["South", 3435], ["City", 8250])) == list("123456")


@pytest.mark.parametrize("label", ["Max", "Difference", "Std dev"])
def test_a_row_of_workings_is_not_a_zone(label):
    assert zones(table([1, 812], [2, 600], [label, 212])) == ["1", "2"]
