"""What a file says that it is of: its area, set and version, as Motoka's own downloads do."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from motoka.common.tabular import Tabular
from motoka.files.tables.columns import fold, words

HEADINGS = {
    "area_code": ("area_code", "model_area", "ref_area"),
    "area_name": ("area_name", "area", "region"),
    "model": ("model",),
    "set": ("set", "assumption_set"),
    "version": ("version",),
    "content_hash": ("content_hash", "hash"),
}
IAMC_MODEL = re.compile(r"Motoka (?P<set>\S+) v(?P<version>[0-9]+) (?P<content_hash>sha256:\S+)")
PLAIN_WORDS = {"region", "regional", "city", "district", "model", "area", "greater"}
NATION = {"nz", "newzealand", "totalnewzealand"}

Labels = dict[str, list[str]]
"""For each label, the values that the file has, each once."""


def label_called(heading: str) -> str | None:
    """The label that a column with this heading holds, if any."""
    return next((label for label, names in HEADINGS.items() if fold(heading) in map(fold, names)), None)


def labels_in(columns: Mapping[str, Iterable[Any]]) -> Labels:
    """From a table's columns by heading. An IAMC file has its provenance in its model's name."""
    found: dict[str, dict[str, None]] = {}
    for heading, cells in columns.items():
        if label := label_called(heading):
            for value in (str(cell) for cell in dict.fromkeys(cells) if cell not in (None, "")):
                own = IAMC_MODEL.fullmatch(value)
                for name, text in (own.groupdict() if own else {label: value}).items():
                    found.setdefault(name, {})[text] = None
    return {label: list(values) for label, values in found.items()}


class AreaNames:
    """Tells which model area a label names: by code, alias or name, or by its name's first word, as in "Wellington"."""

    def __init__(self, areas: Tabular) -> None:
        self._codes = dict.fromkeys(NATION, "NZ") | {fold(alias): code for alias, code in areas.area_aliases.items()}
        names = dict.fromkeys(areas.distinct("area_code"), "")
        for code in names:
            name = areas.where({"area_code": [code]}).distinct("area_name")[0]
            self._codes |= dict.fromkeys(map(fold, (code, name, f"{name} ({code})")), code)
            names[code] = "".join(words(name)[:1])
        places = list(names.values())
        self._places = {place: code for code, place in names.items() if places.count(place) == 1}

    def code(self, label: str) -> str | None:
        """None if the label names no area that the version knows."""
        plain = "".join(word for word in words(label) if word not in PLAIN_WORDS)
        return self._codes.get(fold(label)) or self._codes.get(plain) or self._places.get(plain)
