"""Options that several commands share."""

from pathlib import Path
from typing import Annotated, Any

import typer

from motoka.files.upload import Upload

SERVER, FILE = "Server", "If the file is ambiguous"

Url = Annotated[
    str | None,
    typer.Option("--url", help="Default: MOTOKA_URL, or http://127.0.0.1:8000.", rich_help_panel=SERVER),
]
Token = Annotated[str | None, typer.Option("--token", help="Default: MOTOKA_TOKEN.", rich_help_panel=SERVER)]
SetName = Annotated[str, typer.Option("--set", help="The assumption set.")]
VersionNumber = Annotated[int | None, typer.Option("--version", help="Default: the current one.")]
AsOf = Annotated[str | None, typer.Option("--as-of", help="The version that was current on this date or at this time.")]
IfWithdrawn = Annotated[str | None, typer.Option(help="refuse: fail if the version is withdrawn. Default: warn.")]
Scenario = Annotated[str | None, typer.Option("--scenario", help="Default: the set's own.")]
YEARS_HELP = "2031,2041 or 2026-2051, or 2026-2051:5 for every fifth."
Years = Annotated[str | None, typer.Option("--years", help=YEARS_HELP)]
AsJson = Annotated[bool, typer.Option("--json", help="Print the server's answer as JSON.")]
Output = Annotated[Path | None, typer.Option("--output", "-o", help="Write to this file.", dir_okay=False)]
Sheet = Annotated[str | None, typer.Option("--sheet", help="The sheet to read.", rich_help_panel=FILE)]
Encoding = Annotated[str | None, typer.Option("--encoding", help="Such as windows-1252.", rich_help_panel=FILE)]
Decimal = Annotated[str | None, typer.Option("--decimal", help="The decimal mark: . or ,", rich_help_panel=FILE)]
PossibleTotals = Annotated[
    str | None,
    typer.Option("--possible-totals", help="keep or drop a row that may be a total.", rich_help_panel=FILE),
]


def file_body(path: Path) -> dict[str, Any]:
    """A file as the keyword arguments of `Transport.request`. It goes as a form, so that its name goes too."""
    upload = Upload.from_path(path)
    return {"files": {"file": (upload.filename, upload.content)}}
