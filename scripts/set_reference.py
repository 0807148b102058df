"""Prints docs/set-reference.md from the set document's schema. `make generate` runs it."""

import json
import sys
from collections.abc import Iterator
from typing import Any, Literal, get_args, get_origin

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from motoka.assumptions.document import SetDocument
from motoka.assumptions.fields import Table
from motoka.common.schema import allowed_range, alternatives, declared

INTRODUCTION = """# Set reference

Every field of a set document. This page is generated from the schema by `make generate`.

- A value outside its **allowed** range is refused. One outside its **likely** range is kept, with a warning.
- A field with no default is required. An unknown key is an error.
- A **driver** is one number for every year, or numbers by year such as `{"2027": 1.1, "2030": 0.9}`, each holding until
  the next year named. Before its first year a growth rate is zero, and a lever keeps its base value. Observations in
  `history` override a scenario's growth.
- A **table** has `rows`, a `source` (publisher, table and release; for an assumption, the reason) and a `basis`:
  `observed`, `projected`, `derived` or `assumed`. Its last name is also its sheet in a workbook.
- Numbers are kept to 15 significant digits, as Excel keeps them.
"""
HEADER = "| Field | Unit or kind | Allowed | Likely | Default | Meaning |\n| --- | --- | --- | --- | --- | --- |"
KINDS = {str: "text", bool: "true or false", int: "whole number", float: "number"}


def _nested(annotation: Any) -> tuple[type[BaseModel], str] | None:
    """The section or table that a field holds, and what follows the field's name in a path to it."""
    for kind in alternatives(annotation):
        if isinstance(kind, type) and issubclass(kind, BaseModel):
            return kind, ""
        if get_origin(kind) in (dict, list) and (inner := _nested(get_args(kind)[-1])):
            return inner[0], ".NAME" if get_origin(kind) is dict else ".N"
    return None


def _choices(annotation: Any) -> list[str]:
    found = []
    for kind in alternatives(annotation):
        if get_origin(kind) is Literal:
            found += [f"`{choice}`" for choice in get_args(kind)]
        elif get_origin(kind) is list:
            found += _choices(get_args(kind)[0])
    return found


def _kind(field: FieldInfo) -> str:
    if nested := _nested(field.annotation):
        return "table" if issubclass(nested[0], Table) else "sections" if nested[1] else "section"
    if unit := declared(field, "unit"):
        return f"{unit} (driver)" if declared(field, "allowed") else str(unit)
    first = alternatives(field.annotation)[0]
    return "list" if get_origin(first) is list else KINDS.get(first, "choice")


def _span(bounds: list[float] | None) -> str:
    return " to ".join(f"{bound:,.0f}" if bound >= 10_000 else f"{bound:.15g}" for bound in bounds) if bounds else ""


def _row(name: str, field: FieldInfo) -> str:
    allowed, likely = _span(declared(field, "allowed") or allowed_range(field)), _span(declared(field, "likely"))
    default = "" if field.is_required() else field.get_default(call_default_factory=True)
    shown = "" if default == "" else "optional" if default is None or isinstance(default, BaseModel) else None
    cells = [
        f"`{name}`",
        _kind(field),
        allowed or ", ".join(_choices(field.annotation)),
        "" if likely == allowed else likely,
        f"`{json.dumps(default)}`" if shown is None else shown,
        (field.description or "").replace("|", "\\|"),
    ]
    return f"| {' | '.join(cells)} |"


def _sections(model: type[BaseModel], path: str, described: dict[type, str]) -> Iterator[str]:
    level = "###" if "." in path.removesuffix(".NAME") else "##"
    yield f"{level} `{path}`" if path else "## Top level"
    is_table = issubclass(model, Table)
    model = get_args(model.model_fields["rows"].annotation)[0] if is_table else model
    if described.setdefault(model, path) != path:
        yield f"As `{described[model]}`."
        return
    if summary := " ".join((vars(model).get("__doc__") or "").split()):
        yield summary
    if is_table:
        yield f"One row for each {', '.join(f'`{column}`' for column in model.key)}."
    yield "\n".join([HEADER, *(_row(name, field) for name, field in model.model_fields.items())])
    for name, field in model.model_fields.items():
        if nested := _nested(field.annotation):
            yield from _sections(nested[0], f"{path}.{name}{nested[1]}".lstrip("."), described)


def set_reference() -> str:
    return "\n\n".join([INTRODUCTION.strip(), *_sections(SetDocument, "", {})]) + "\n"


if __name__ == "__main__":
    sys.stdout.buffer.write(set_reference().encode())
