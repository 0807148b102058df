"""Set documents to and from files."""

from typing import Any

import yaml

from motoka.assumptions.document import TABLES, SetDocument
from motoka.assumptions.validation import parse_document
from motoka.assumptions.walk import dotted
from motoka.common.limits import MAX_TEXT_CHARACTERS
from motoka.common.schema import printable
from motoka.errors import Finding, InvalidInputError, NotFoundError
from motoka.files.encoding import decode
from motoka.files.percentiles import as_variants
from motoka.files.sheets import read_sheets
from motoka.files.structured import parse_json, parse_yaml
from motoka.files.tables.columns import fold
from motoka.files.tables.reader import read_best_sheets
from motoka.files.upload import Upload
from motoka.files.workbook.reading import read_workbook
from motoka.files.workbook.table_sheets import LABELS, areas_for, labels_on, locate_in_table, table_in
from motoka.files.workbook.writing import write_workbook

__all__ = ["read_document", "replace_table", "write_workbook", "write_yaml"]


def read_document(upload: Upload) -> SetDocument:
    """From a workbook, JSON or YAML."""
    if upload.is_workbook:
        return read_workbook(upload)
    return parse_document(_parse_text(upload))


def _parse_text(upload: Upload) -> Any:
    declared_yaml = "yaml" in upload.media_type or upload.filename.lower().endswith((".yaml", ".yml"))
    is_json = not declared_yaml and decode(upload.content, upload.encoding).lstrip().startswith(("{", "["))
    return (parse_json if is_json else parse_yaml)(upload.content, upload.encoding)


def replace_table(
    document: SetDocument, name: str, upload: Upload, source: str | None = None, percentiles: str | None = None
) -> tuple[SetDocument, list[Finding]]:
    """The document with one table's rows taken from a file, and notes on how the file was read."""
    if name not in TABLES:
        raise NotFoundError(f"A set has no table '{printable(name, 40)}'.", field="table", choices=TABLES)
    slot, data = TABLES[name], document.as_data()
    section = table_in(data, slot.path[:-1])
    if section is None:
        message = f"{name} belongs to {dotted(slot.path[:-1])}, which this set lacks. Add that to the document first."
        raise InvalidInputError(message, field="table")

    sheets = read_sheets(upload)
    own = next((sheet for sheet in sheets if sheet.name and fold(sheet.name) == fold(name)), None)
    read = read_best_sheets([own] if own else sheets, slot.row_model, areas_for(slot, data), upload.decimal)
    read = as_variants(read, document, percentiles)
    stated = (labels_on(own) if own else {}) | ({"source": source} if source else {})
    # The old source described the old figures, so it is never kept.
    defaults = {
        "source": f"Uploaded from {printable(upload.filename) or 'a file'}.",
        "basis": section.get(name, {}).get("basis", "observed" if "census" in name else "assumed"),
    }
    guessed = [label for label in LABELS if label not in stated and (label == "source" or name not in section)]
    replaced, section[name] = section.get(name), defaults | stated | {"rows": list(read.rows)}
    notes = [
        Finding(f"No {label} was given, so it is recorded as '{defaults[label]}'.", dotted((*slot.path, label)))
        for label in guessed
    ]
    if name == "national_projections" and replaced:
        notes += _carry_on(section[name], replaced, document.horizon_year)
    try:
        return parse_document(data), [*read.notes, *notes]
    except InvalidInputError as error:
        raise InvalidInputError.of(locate_in_table(finding, slot, read, own) for finding in error.findings) from None


def _carry_on(table: dict[str, Any], replaced: dict[str, Any], horizon_year: int) -> list[Finding]:
    """Extend projections that stop short of the horizon, at the growth of those that they replace."""
    last = max(row["year"] for row in table["rows"])
    ends = {row["variant"]: row["population"] for row in table["rows"] if row["year"] == last}
    old = {(row["variant"], row["year"]): row["population"] for row in replaced["rows"]}
    if last >= horizon_year or not all((variant, last) in old for variant in ends):
        return []
    table["rows"] += [
        {"variant": variant, "year": year, "population": round(ends[variant] * people / old[variant, last])}
        for (variant, year), people in old.items()
        if variant in ends and year > last
    ]
    table["source"] = f"{table['source']} After {last}, growth is as in: {replaced['source']}"[:MAX_TEXT_CHARACTERS]
    return [Finding(f"The file ends in {last}, so later years grow as they did in the projections that it replaces.")]


def write_yaml(document: SetDocument) -> bytes:
    return yaml.dump(document.as_data(), Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=120).encode()


class _Dumper(yaml.SafeDumper):
    """Quotes any text that some reader could take for a number, such as 08 or 1e3, and puts each row on one line."""

    def represent_text(self, text: str) -> yaml.Node:
        style = '"' if not text[:1].isalpha() or not text.isprintable() else None
        return self.represent_scalar("tag:yaml.org,2002:str", text, style)

    def represent_rows(self, members: list[Any]) -> yaml.Node:
        node = self.represent_list(members)
        for member in node.value:
            member.flow_style = True
        return node


_Dumper.add_representer(str, _Dumper.represent_text)
_Dumper.add_representer(list, _Dumper.represent_rows)
