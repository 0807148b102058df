"""Writing measured tables into the manual. Each follows a comment that names it."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pandas as pd

DOCS = Path(__file__).parents[2] / "docs"


def markdown(table: pd.DataFrame, decimals: int = 0) -> str:
    def cell(value: Any, column: object) -> str:
        places = 0 if str(column).startswith("In band") else decimals
        return "" if pd.isna(value) else value if isinstance(value, str) else f"{value:.{places}f}"

    lines = [[str(table.index.name), *map(str, table.columns)], ["---", *["---:"] * len(table.columns)]]
    lines += [[str(name), *(cell(value, column) for column, value in row.items())] for name, row in table.iterrows()]
    return "".join(f"| {' | '.join(line)} |\n" for line in lines)


def with_tables(page: str, tables: Mapping[str, str]) -> str:
    for name, table in tables.items():
        marker = f"<!-- {name} -->\n"
        page = re.sub(rf"{marker}(\|.*\n)*", marker + table, page)
    return page


def rewrite(page: Path, tables: Mapping[str, str]) -> None:
    page.write_text(with_tables(page.read_text(encoding="utf-8"), tables), encoding="utf-8")
