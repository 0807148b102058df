"""The sets that ship with Motoka. Each is a folder of YAML files, with the rows of each table in `<table>.csv`."""

import csv
from pathlib import Path
from typing import Any

import yaml

from motoka.assumptions.document import TABLES, SetDocument
from motoka.assumptions.validation import parse_document

BUNDLED_SETS = ("nz", "rr394")
# The sets that have been revised since their first edition. Each gives the same number as its `edition`.
EDITIONS = {"nz": 2}
EDITION_NOTES = {
    "nz": "It takes in the 2024 fleet, Stats NZ's official households and its 2023-base district projections, and runs "
    "to 2065. A combination of national models replaces the single one, a household model sets each area's vehicles, "
    "and the scenarios are wider."
}


def load_bundled(name: str) -> SetDocument:
    return load_folder(Path(__file__).parent / name)


def load_folder(folder: Path) -> SetDocument:
    data: dict[str, Any] = {}
    for file in sorted(folder.glob("*.yaml")):
        data |= yaml.safe_load(file.read_text(encoding="utf-8"))
    for file in sorted(folder.glob("*.csv")):
        table = data
        for key in TABLES[file.stem].path:
            table = table[key]
        with file.open(encoding="utf-8", newline="") as lines:
            table["rows"] = [{name: cell for name, cell in row.items() if cell} for row in csv.DictReader(lines)]
    return parse_document(data)
