"""What `motoka calibrate` and `motoka backtest` share."""

from pathlib import Path
from typing import Annotated, Any

import typer

from motoka.client.pulling import DEFAULT_SET
from motoka.errors import InvalidInputError
from motoka.files.upload import Upload

DataFile = Annotated[
    Path | None, typer.Argument(help="A CSV file, a workbook, or a whole request as JSON. Default: the set's own data.")
]
SourceSet = Annotated[
    str | None, typer.Option("--set", help=f"Supplies whatever is not given. Default, with no file: {DEFAULT_SET}.")
]
ModelOptions = Annotated[
    list[str] | None,
    typer.Option("--option", metavar="NAME=VALUE", help="Such as last_year=2006 or estimate_saturation=true."),
]


def source_set(file: Path | None, set_name: str | None) -> str | None:
    return set_name or (None if file else DEFAULT_SET)


def parse_options(pairs: list[str] | None, **named: Any) -> dict[str, Any]:
    """Each --option, together with those of `named` that are not None."""
    fields = {name: value for name, value in named.items() if value is not None}
    for pair in pairs or ():
        name, equals, value = (part.strip() for part in pair.partition("="))
        if not (name and equals):
            raise InvalidInputError(f"Write '{pair}' as NAME=VALUE.", field="--option")
        if name in fields:
            raise InvalidInputError(f"{name} is given more than once.", field="--option")
        fields[name] = value
    return fields


def upload_of(file: Path | None, sheet: str | None, encoding: str | None, decimal: str | None) -> Upload:
    if decimal not in (None, ".", ","):
        raise InvalidInputError("This is not a decimal mark.", field="--decimal", choices=("'.'", "','"))
    return Upload.from_path(file, sheet, encoding, decimal) if file else Upload(b"")
