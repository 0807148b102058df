"""Merged cells, years across the page, columns set apart by spaces, and rows that have slipped."""

import pytest
from pydantic import create_model

from motoka.analysis.allocation.request import ZONE_CELLS, Zone, ZoneCategory
from motoka.analysis.cross_check.figures import OwnFigures
from motoka.common.schema import calendar_year
from tests.support.files import csv_of, fault, merged_xlsx, notes, read, values

ZoneInYear = create_model("ZoneInYear", __base__=Zone, year=(int | None, calendar_year(default=None)))
CLASSES = {"base_households_0": 5, "base_households_1": 30, "base_households_2": 40, "base_households_3_plus": 15}
ROW = [7, 95, *CLASSES.values()]


@pytest.mark.parametrize("group", ["Base households", "Base year households by number of vehicles", "Base year (2023)"])
@pytest.mark.parametrize("classes", [[0, 1, 2, "3+"], ["No vehicle", "One vehicle", "Two vehicles", "Three or more"]])
def test_a_heading_merged_over_others_joins_them(group, classes):
    upper = [["Zone", "Households", group, "", "", ""], ["", "", *classes], ROW]
    lower = [["", "", group, "", "", ""], ["Zone", "Households", *classes], ROW]
    for content in (merged_xlsx(upper, "A1:A2", "B1:B2", "C1:F1"), merged_xlsx(lower, "C1:F1"), csv_of(*upper)):
        result = read(content, Zone)
        assert (result.rows, result.notes) == ([{"zone": "7", "households": 95, **CLASSES}], [])


def test_headings_may_take_three_rows():
    rows = [["Zone", "Households", "Base year"], ["", "", "Households by vehicles"], ["", "", 0, 1, 2, "3+"], ROW]
    assert read(merged_xlsx(rows, "A1:A3", "B1:B3", "C1:F1", "C2:F2"), Zone).rows[0].items() >= CLASSES.items()


def test_base_and_forecast_may_be_the_lower_headings():
    rows = [["Zone", "Households", "Income"], ["", "", "Base", "Forecast"], [7, 95, 600, 700]]
    assert values(merged_xlsx(rows, "C1:D1"), Zone) == [("7", 95, 600, 700)]


def test_a_heading_does_not_reach_past_its_merged_cells():
    rows = [["", "", "Base year", ""], ["zone", "households", "income", "density"], [7, 95, 60000, 12]]
    expected = [{"zone": "7", "households": 95, "base_income": 60000, "density": 12}]
    assert read(csv_of(*rows), Zone).rows == read(merged_xlsx(rows), Zone).rows == expected
    assert "base_density" in read(merged_xlsx(rows, "C1:D1"), Zone).rows[0]


def test_a_title_is_no_part_of_the_headings():
    assert "income" in read("Base year,,\nincome,zone,households\n60000,7,95", Zone).rows[0]


def test_advice_on_a_near_miss_does_not_pick_one_class():
    assert "base_households_0 or base_households_1 or" in fault("zone,households,base households\n7,9,5", Zone).message


def test_a_merged_label_or_rate_holds_for_each_row_but_a_count_does_not():
    rows = [["zone", "category", "households", "adults"], [7, "couple", 40, 2], ["", "family", 55, ""]]
    assert values(merged_xlsx(rows, "A2:A3", "D2:D3"), ZoneCategory) == [("7", "couple", 40, 2), ("7", "family", 55, 2)]
    finding = fault(merged_xlsx(rows, "A2:A3", "C2:C3", "D2:D3"), ZoneCategory)
    assert (finding.row, finding.column, "merged" in finding.message) == (3, "households", True)


def test_a_figure_merged_across_two_classes_is_refused():
    assert fault(merged_xlsx([["zone", "households", *CLASSES], ROW], "E2:F2"), Zone).column == "base_households_3_plus"


@pytest.mark.parametrize(
    "content",
    [
        "zone,base_income,2031,2041\n7,60000,95,110",
        '"zone","base_income","X2031","X2041"\n7,60000,95,110',
        "zone,HH2031,households (2041),base_income_2023\n7,95,110,60000",
        merged_xlsx([["zone", "base_income", "Households"], ["", "", 2031, 2041], [7, 60000, 95, 110]], "C1:D1"),
    ],
    ids=["years", "R", "named", "merged"],
)
def test_years_across_give_a_row_for_each(content):
    shared = {"zone": "7", "base_income": 60000}
    expected = [shared | {"year": 2031, "households": 95}, shared | {"year": 2041, "households": 110}]
    assert read(content, ZoneInYear).rows == expected


def test_a_zone_with_no_figure_in_any_year_is_not_lost():
    assert fault("zone,2031,2041\n7,95,110\n8,..C,", ZoneInYear).row == 3


def test_r_headings_are_years():
    assert values("measure,X2031,X2041\ncars,5,6", OwnFigures) == [(2031, 5), (2041, 6)]


@pytest.mark.parametrize(
    "content",
    [
        "zone households\nKew 1200\nAscot 80",
        "  zone   households\n  ----   ----------\n   Kew        1,200\n Ascot           80\n",
        '"zone" "households"\n"1" "Kew" 1200\n"2" "Ascot" 80\n',
        "zone   suburb name    households\nKew    South East     1200\nAscot  Race Course Road  80",
    ],
    ids=["single", "aligned", "R", "names"],
)
def test_columns_may_be_set_apart_by_spaces(content):
    assert values(content, Zone) == [("Kew", 1200), ("Ascot", 80)]


@pytest.mark.parametrize(
    "content",
    [
        "zone,households,base_households_0,base_households_1\n7,95,5,30\n8,2,500",
        "zone,households,base_households_0,base_households_1\n7,95,5,30\n8,2,000,",
        "zone,households,notes\n7,95,new\n8,2,500",
        "zone households income\n7 95 60000\n8 70000",
    ],
)
def test_a_row_whose_values_have_slipped_is_refused(content):
    assert fault(content, Zone).row == 3


def test_a_short_row_that_cannot_have_slipped_is_read_with_a_warning():
    content = "zone,households,base_households_0\n7,2,500\n8,2500"
    assert values(content, Zone) == [("7", 2, 500), ("8", 2500)]
    assert "row 3: This row has 2 fields" in notes(content, Zone)


@pytest.mark.parametrize(
    ("codes", "words"), [((7, "7.0"), "'7' and '7.0'"), (("007", 7), "'007' and '7'"), (("7.0", 8), "as a number")]
)
def test_codes_that_a_program_has_rewritten_are_pointed_out(codes, words):
    assert words in notes(csv_of(["zone", "households"], *([code, 5] for code in codes)), Zone)


def test_columns_that_are_not_read_are_handed_on():
    result = read("zone,name,households,jobs\n7,Kew,95,4\nTotal,,175,4\n8,Ascot,80,", Zone)
    assert [column[:3] for column in result.unread_columns] == [
        ("name", ["Kew", "Ascot"], False),
        ("jobs", ["4", ""], True),
    ]


def test_a_scenario_may_head_its_years():
    rows = [["Zone", "Low", "", "High growth", ""], ["", 2031, 2041, 2031, 2041], [7, 10, 11, 12, 13]]
    for content in (merged_xlsx(rows, "B1:C1", "D1:E1"), csv_of(*rows)):
        read_as = [(row["scenario"], row["year"], row["households"]) for row in read(content, ZONE_CELLS).rows]
        assert read_as == [("low", 2031, 10), ("low", 2041, 11), ("high", 2031, 12), ("high", 2041, 13)]


@pytest.mark.parametrize("other", ["Population", "Total employment"])
def test_other_figures_under_years_are_not_households(other):
    rows = [["Zone", other, "", "Households", ""], ["", 2031, 2041, 2031, 2041], [7, 250, 275, 100, 110]]
    assert [row["households"] for row in read(merged_xlsx(rows, "B1:C1", "D1:E1"), ZONE_CELLS).rows] == [100, 110]
    assert "households" in fault(merged_xlsx([row[:3] for row in rows], "B1:C1"), ZONE_CELLS).message


def test_rs_row_numbers_do_not_join_a_zone_to_its_households():
    assert values('"zone" "households"\n"1" 101 130\n"2" 102 910\n', Zone) == [("101", 130), ("102", 910)]
