"""One workbook with all that a transport model needs from a version."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict

from motoka.common.tabular import Column, Provenance, Tabular
from motoka.files.formats.plain import with_provenance
from motoka.files.formats.xlsx import Book, column_styles

CONTENTS = {
    "inputs": "The agreed drivers: people, households, GDP, income and prices.",
    "totals": "Cars, and households by number of vehicles.",
    "households by size": "The same households by size. The split is modelled; a census observes only its margins.",
    "households by income": "The same households by fifth of the nation's incomes. This split is modelled too.",
}


def write_model_workbook(
    title: str, facts: Mapping[str, str], tables: Mapping[str, Tabular], sources: Tabular, provenance: Provenance
) -> bytes:
    """Each of `tables`, named as in `CONTENTS`, matches its CSV download. The first sheet says what they are."""
    book = Book()
    about = book.add_sheet("about")
    about.set_column(0, 0, 24, book.styles["label"])
    about.set_column(1, 1, 110, book.styles["prose"])
    book.put(about, 0, 0, title, "title")
    guide = {name: text if name in tables else "This version has none." for name, text in CONTENTS.items()}
    for name, table in tables.items():
        if lacking := sorted(set(tables["totals"].distinct("year")) - set(table.distinct("year"))):
            guide[name] += f" It has nothing for {', '.join(map(str, lacking))}, and so no growth from then."
    guide |= {"columns": "What each column means.", "sources": "Where each of the version's inputs came from."}
    lines: list[Sequence[str]] = [*facts.items(), *((name, str(value)) for name, value in asdict(provenance).items())]
    for number, line in enumerate(lines, 2):
        book.put_row(about, number, line)
    book.put_row(about, len(lines) + 3, ["sheet", "what it holds"], "header")
    for number, line in enumerate(guide.items(), len(lines) + 4):
        book.put_row(about, number, line)

    for name, table in tables.items():
        served = with_provenance(table, provenance)
        book.put_table(book.add_sheet(name), 0, served, column_styles(served))
    for name, table in {"columns": _columns(tables), "sources": sources}.items():
        book.put_table(book.add_sheet(name), 0, table, ["prose"] * len(table.columns))
    return book.close()


def _columns(tables: Mapping[str, Tabular]) -> Tabular:
    return Tabular(
        tuple(map(Column, ("sheet", "column", "unit", "description", "source"))),
        [
            [name, column.name, column.unit, column.description, table.sources.get(column.name)]
            for name, table in tables.items()
            for column in table.columns
        ],
    )
