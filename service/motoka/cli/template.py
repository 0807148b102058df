"""Downloading a version as a workbook."""

from pathlib import Path
from typing import Annotated

import typer

from motoka.cli import options
from motoka.cli.draft import document_format
from motoka.cli.output import say, write_output
from motoka.cli.progress import Server
from motoka.client.pulling import current_version, version_path
from motoka.errors import InvalidInputError

app = typer.Typer()


@app.command()
def template(
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", help="An .xlsx, .yaml or .json file. Default: SET-vN.xlsx.", dir_okay=False),
    ] = None,
    set_name: options.SetName = "nz",
    version: options.VersionNumber = None,
    url: options.Url = None,
    token: options.Token = None,
) -> None:
    """Write a version's assumptions as a workbook, to edit and hand to `motoka draft create`."""
    server = Server(url, token)
    number = current_version(server, set_name) if version is None else version
    path = output or Path(f"{set_name}-v{number}.xlsx")
    if output is None and path.exists():
        raise InvalidInputError(f"{path} exists, and may hold your edits. Name a file with --output.")
    response = server.request("GET", f"{version_path(set_name, number)}/document", {"format": document_format(path)})
    write_output(response.content, path)
    if withdrawn_at := response.headers.get("Motoka-Withdrawn"):
        say(f"Warning: This version was withdrawn at {withdrawn_at}.")
    say(f"Wrote version {number} of '{set_name}' to {path}.")
