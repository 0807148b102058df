"""Everything in a document but its tables, as a flat list of settings with dotted names."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal, get_args, get_origin

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from motoka.assumptions.document import SetDocument
from motoka.assumptions.fields import Table
from motoka.assumptions.walk import Path
from motoka.common.schema import alternatives

SETTINGS_SHEET, DRIVERS_SHEET = "settings", "drivers"
NAME_HEADING, VALUE_HEADING, CONSTANT_HEADING = "setting", "value", "every year"
EMPTY = "(empty)"
"""The value of a group that is present but has nothing in it. A group with no values at all is absent."""

Form = Literal["value", "driver", "table", "section", "dict", "list"]


@dataclass(frozen=True)
class Slot:
    """A place in the schema."""

    field: FieldInfo
    annotation: Any

    @property
    def form(self) -> Form:
        kinds = alternatives(self.annotation)
        if model := self._model:
            return "table" if issubclass(model, Table) else "section"
        origins: list[Any] = [get_origin(kind) for kind in kinds]
        if dict in origins:
            return "driver" if float in kinds else "dict"
        return "list" if list in origins else "value"

    @property
    def _model(self) -> type[BaseModel] | None:
        kinds = alternatives(self.annotation)
        return next((kind for kind in kinds if isinstance(kind, type) and issubclass(kind, BaseModel)), None)

    @property
    def keys(self) -> tuple[str, ...]:
        return tuple(self._model.model_fields) if self._model else ()

    def child(self, key: str) -> "Slot | None":
        form = self.form
        if form == "section" and self._model and (field := self._model.model_fields.get(key)):
            return Slot(field, field.annotation)
        if form == "dict" or (form == "list" and key.isascii() and key.isdecimal() and len(key) < 7):
            container = next(kind for kind in alternatives(self.annotation) if get_origin(kind) in (dict, list))
            return Slot(self.field, get_args(container)[-1])
        return None


DOCUMENT = Slot(FieldInfo(), SetDocument)


@dataclass(frozen=True)
class Setting:
    """A value, or the head of a group of them. An optional value that is not set has None."""

    path: Path
    slot: Slot
    value: Any


def settings_in(data: Any, slot: Slot = DOCUMENT, path: Path = ()) -> Iterator[Setting]:
    """From a document's plain data, in the schema's order."""
    form = slot.form
    if form in ("value", "driver"):
        yield Setting(path, slot, data)
    elif form != "table" and data is not None:
        if path:
            yield Setting(path, slot, None if data else EMPTY)
        members = {str(index): member for index, member in enumerate(data)} if form == "list" else data
        for key in slot.keys or members:
            if child := slot.child(key):
                yield from settings_in(members.get(key), child, (*path, key))


def with_lists(data: Any, slot: Slot | None = DOCUMENT) -> Any:
    """Turn the groups that were built with keys 0, 1, ... back into lists."""
    if slot is None or slot.form not in ("section", "dict", "list"):
        return data
    members = {key: with_lists(member, slot.child(key)) for key, member in data.items()}
    return [members[key] for key in sorted(members, key=int)] if slot.form == "list" else members
