"""A figure that is not known is never read as a number."""

import io

import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st

from motoka.analysis.allocation.request import Zone
from tests.support.files import csv_of, fault, read, rewritten, values, xlsx

MARKS = ["..C", "..c", "...", "…", "C", "S", "*", "x", "[c]", "NA", "n.p.", "<6", "confidential", -999, -997, -9999]
CLASSES = ["base_households_0", "base_households_1", "base_households_2"]
CELLS = st.integers(0, 5000) | st.sampled_from(MARKS)


@settings(derandomize=True, max_examples=40, deadline=None)
@given(st.lists(st.tuples(CELLS, CELLS, CELLS), min_size=1, max_size=2), st.booleans())
def test_marked_cells_are_listed_as_unknown_and_the_others_keep_their_figures(cells, as_workbook):
    rows = [["zone", "households", *CLASSES], *([f"Z{index}", 1000, *row] for index, row in enumerate(cells))]
    result = read(xlsx(rows) if as_workbook else csv_of(*rows), Zone)
    expected = {(index, name): cell for index, row in enumerate(cells) for name, cell in zip(CLASSES, row, strict=True)}
    assert sorted(result.unknown) == [place for place, cell in expected.items() if cell in MARKS]
    for (index, name), cell in expected.items():
        assert result.rows[index].get(name) == (None if cell in MARKS else cell)
    assert bool(result.notes) == bool(result.unknown)


def written_by_a_library(formula, result=0, first=70):
    """XlsxWriter saves the result that it is given, or 0, and asks for the workbook to be calculated on opening."""
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate([["zone", "households"], ["A", first], ["B"]]):
            sheet.write_row(number, 0, row)
        sheet.write_formula("B3", formula, None, result)
    return content.getvalue()


def without_the_request(content):
    return rewritten(content, "xl/workbook.xml", b' fullCalcOnLoad="1"', b"")


@pytest.mark.parametrize("change", [bytes, without_the_request])
@pytest.mark.parametrize("formula", ["=1.2+0.3", "=SUM(B2:B2)*2", "=ROUND(B2,0)", "=B3"])
def test_a_formula_that_was_never_calculated_is_refused(formula, change):
    finding = fault(change(written_by_a_library(formula)), Zone)
    assert (finding.row, finding.column, "never calculated" in finding.message) == (3, "households", True)


def test_a_zero_that_arithmetic_disproves_is_refused_even_from_a_spreadsheet_program():
    def resaved(formula):
        return rewritten(without_the_request(written_by_a_library(formula)), "xl/workbook.xml", b'"xl"', b'"Calc"')

    assert fault(resaved("=B2*2"), Zone).row == 3
    assert values(resaved("=IF(B2>5,0,1)"), Zone)[1] == ("B", 0)


@settings(derandomize=True, max_examples=20, deadline=None)
@given(st.integers(0, 3), st.integers(0, 3), st.booleans())
def test_a_formula_gives_its_true_result_or_is_refused(first, less, result_saved):
    true = (first - less) ** 2
    content = written_by_a_library(f"=(B2-{less})*($B$2-{less})", true if result_saved else 0, first)
    if result_saved or true == 0:
        assert values(content, Zone)[1] == ("B", true)
    else:
        assert fault(content, Zone).row == 3
