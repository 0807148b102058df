"""Finding a document's tables and values from its schema, so that no tool needs its own list of them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, get_args

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from motoka.assumptions.fields import Row, Table
from motoka.common.schema import alternatives

Path = tuple[str, ...]


@dataclass(frozen=True)
class TableSlot:
    """A place in the schema that holds a table."""

    path: Path
    row_model: type[Row]
    description: str

    @property
    def name(self) -> str:
        return self.path[-1]


def table_slots(model: type[BaseModel], path: Path = ()) -> Iterator[TableSlot]:
    for name, field in model.model_fields.items():
        for kind in alternatives(field.annotation):
            if isinstance(kind, type) and issubclass(kind, Table):
                row_model = get_args(kind.model_fields["rows"].annotation)[0]
                yield TableSlot((*path, name), row_model, field.description or "")
            elif isinstance(kind, type) and issubclass(kind, BaseModel):
                yield from table_slots(kind, (*path, name))


def leaves(section: BaseModel, path: Path = ()) -> Iterator[tuple[Path, FieldInfo, Any]]:
    """Every value that is set, with its field. A table, a driver or a list of scalars is one value."""
    for name, field in type(section).model_fields.items():
        yield from _leaves(getattr(section, name, None), field, (*path, name))


def _leaves(value: Any, field: FieldInfo, path: Path) -> Iterator[tuple[Path, FieldInfo, Any]]:
    members = list(value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ())
    if isinstance(value, BaseModel) and not isinstance(value, Table):
        yield from leaves(value, path)
    elif members and isinstance(members[0][1], BaseModel):
        for key, member in members:
            yield from _leaves(member, field, (*path, str(key)))
    elif value is not None:
        yield path, field, value


def figures(section: BaseModel) -> Iterator[tuple[Path, FieldInfo, list[float]]]:
    """The numbers of every field that is set: a single value, a driver's years, or a column of a table."""
    for path, field, value in leaves(section):
        if isinstance(value, Table):
            for name, column in type(value.rows[0]).model_fields.items():
                yield (*path, name), column, _numbers(getattr(row, name) for row in value.rows)
        else:
            values = value.values() if isinstance(value, dict) else value if isinstance(value, list) else [value]
            yield path, field, _numbers(values)


def _numbers(values: Iterable[Any]) -> list[float]:
    return [value for value in values if isinstance(value, int | float)]


def dotted(path: Path) -> str:
    return ".".join(path)
