"""Telling a formula whose result is 0 from one that was saved without being calculated.

Libraries that write workbooks cannot calculate, and several save 0 or empty text where the result belongs. Plain
arithmetic is worked out here, only to see whether a 0 is true. Any other formula is judged by its workbook.
"""

import ast
import operator
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from motoka.files.sheets.grid import Raw, Sheet, SheetRow, Unreadable, column_index

UNCALCULATED = Unreadable(
    "This formula has no saved result, as it was never calculated. Open the workbook in Excel, press Ctrl+Alt+F9 "
    "and save it again."
)
REFERENCE = re.compile(r"\$?([A-Z]{1,3})\$?([0-9]{1,7})(?::\$?([A-Z]{1,3})\$?([0-9]{1,7}))?(?![0-9(])")
OPERATORS: dict[type, Callable[..., float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
}
LONGEST_FORMULA = 200
MOST_STEPS = 200_000


@dataclass(frozen=True, slots=True)
class EmptyResult:
    """A formula whose saved result is 0 or empty text. `formula` is blank where the format does not spell it out."""

    sheet: Sheet
    line: SheetRow
    column: int
    formula: str = ""


class FormulaResults:
    """Collects a workbook's formulas as it is read."""

    def __init__(self) -> None:
        self._empty: list[EmptyResult] = []
        self.calculated = False
        """Whether anything shows that a spreadsheet program calculated the workbook."""
        self.awaits_calculation = False
        """Whether the workbook asks to be calculated when it is next opened."""
        self._steps = MOST_STEPS
        self._lines: dict[int, dict[int, SheetRow]] = {}

    def add(self, sheet: Sheet, line: SheetRow, column: int, formula: str = "") -> None:
        """Note that a cell's content is a formula's saved result."""
        cell = line.at(column)
        if cell == 0 or (isinstance(cell, str) and not cell.strip("0")):
            self._empty.append(EmptyResult(sheet, line, column, formula[: LONGEST_FORMULA + 1]))
        elif cell is not UNCALCULATED:
            self.calculated = True

    def mark_uncalculated(self, sheets: Iterable[Sheet]) -> None:
        """Make unreadable each empty result that cannot be trusted, and drop the lines that then hold nothing."""
        trusted = self.calculated and not self.awaits_calculation
        saved = [result.line.at(result.column) for result in self._empty]
        # Until it is found true, one such result says nothing about another that refers to it.
        for result in self._empty:
            result.line.put(result.column, UNCALCULATED)
        for result, cell in zip(self._empty, saved, strict=True):
            value = self._value(result)
            if trusted if value is None else cell != "" and abs(value) < 1e-9:
                result.line.put(result.column, cell)
        for sheet in sheets:
            sheet.lines = [line for line in sheet.lines if line.cells.count("") < len(line.cells)]

    def _value(self, result: EmptyResult) -> float | None:
        """None for a formula that is more than arithmetic and SUM on its own sheet's numbers."""
        self._steps -= 20
        if self._steps < 0 or not 0 < len(result.formula) <= LONGEST_FORMULA:
            return None
        try:
            source = REFERENCE.sub(lambda found: repr(self._numbers(result.sheet, found)), result.formula.upper())
            return _evaluate(ast.parse(source.strip("= "), mode="eval").body)
        except (ValueError, SyntaxError, LookupError, ArithmeticError, RecursionError):
            return None

    def _numbers(self, sheet: Sheet, reference: re.Match[str]) -> float:
        """The sum of a cell or a range."""
        if id(sheet) not in self._lines:
            self._lines[id(sheet)] = {line.number: line for line in sheet.lines}
        lines = self._lines[id(sheet)]
        rows = range(int(reference[2]), int(reference[4] or reference[2]) + 1)
        columns = range(column_index(reference[1]), column_index(reference[3] or reference[1]) + 1)
        self._steps -= len(rows) * len(columns)
        if self._steps < 0 or not rows or not columns:
            raise ValueError(reference[0])
        cells: list[Raw] = [lines[row].at(column) for row in rows if row in lines for column in columns]
        if not all(isinstance(cell, float) or cell == "" for cell in cells):
            raise ValueError(reference[0])
        return sum(cell for cell in cells if isinstance(cell, float))


def _evaluate(node: Any) -> float:
    match node:
        case ast.Constant(value=int() | float() as number):
            return float(number)
        case ast.BinOp():
            return OPERATORS[type(node.op)](_evaluate(node.left), _evaluate(node.right))
        case ast.UnaryOp():
            return OPERATORS[type(node.op)](_evaluate(node.operand))
        case ast.Call(func=ast.Name(id="SUM"), keywords=[]):
            return sum(map(_evaluate, node.args))
    raise ValueError(node)
