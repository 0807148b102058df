"""Pulling control totals and the other forecasts."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from motoka.cli import options, pinning
from motoka.cli.output import say, show_table, write_output
from motoka.cli.progress import Server
from motoka.client.lockfile import DEFAULT_LOCK
from motoka.client.pulling import TABLES, table_request
from motoka.errors import InvalidInputError

app = typer.Typer()

FORMAT_BY_ENDING = {".iamc.csv": "iamc", ".sdmx.csv": "sdmx-csv", ".csv": "csv", ".json": "json", ".xlsx": "xlsx"}
FORMAT_HELP = "json, csv, xlsx, iamc or sdmx-csv. Default: by the file's extension, or CSV."


@app.command()
def pull(
    target: Annotated[
        str | None, typer.Argument(help=f"A model area such as ART, or: {', '.join(TABLES)}. Default: all model areas.")
    ] = None,
    years: options.Years = None,
    scenario: Annotated[
        str | None, typer.Option(help="Default: the set's own. Repeat it for several, or give all.")
    ] = None,
    growth_from: Annotated[int | None, typer.Option(help="Add growth factors, which are 1.0 in this year.")] = None,
    index_year: Annotated[int | None, typer.Option(help="With inputs: the year in which each index is 100.")] = None,
    area: Annotated[
        str | None, typer.Option(help="With inputs, regions, districts or travel: one area's code.")
    ] = None,
    by: Annotated[
        str | None, typer.Option(help="How to split the rows: size or income, or for fleet and travel, fuel and so on.")
    ] = None,
    segment: Annotated[str | None, typer.Option(help="With fleet or travel: cars or light_commercial.")] = None,
    format: Annotated[str | None, typer.Option(help=FORMAT_HELP)] = None,
    output: options.Output = None,
    set_name: pinning.SetName = None,
    version: pinning.VersionNumber = None,
    as_of: options.AsOf = None,
    if_withdrawn: options.IfWithdrawn = None,
    lock: pinning.LockPath = DEFAULT_LOCK,
    no_lock: pinning.NoLock = False,
    update: Annotated[
        bool, typer.Option("--update", help="Pin the current version, or the one named.", rich_help_panel=pinning.PANEL)
    ] = False,
    url: options.Url = None,
    token: options.Token = None,
) -> None:
    """Get control totals or another forecast. The first pull pins its version in a lock file, which later ones keep."""
    if update and no_lock:
        raise InvalidInputError("Give --update or --no-lock, not both.")
    on_screen = output is None and sys.stdout.isatty()
    if on_screen and format == "xlsx":
        raise InvalidInputError("Name a file for the workbook, with --output.")
    as_table = on_screen and format is None
    query = {"set": set_name, "version": version, "as_of": as_of, "growth_from": growth_from, "index_year": index_year}
    query |= {"scenario": scenario, "years": years, "if_withdrawn": if_withdrawn}
    query |= {"area": area, "by": by, "segment": segment, "format": "json" if as_table else format or _format(output)}

    puller = pinning.puller_for(Server(url, token), None if no_lock else lock)
    before = puller.lock()
    response = puller.get(*table_request(target, query), repin=update)
    if as_table:
        answer = response.json()
        title = f"Version {answer['version']} of '{answer['set']}', {answer['scenario']} scenario"
        filled = dict.fromkeys(name for row in answer["rows"] for name, value in row.items() if value is not None)
        show_table(answer["rows"], filled, title)
    else:
        write_output(response.content, output)
    if not no_lock and (update or before is None):
        say(f"Pinned {puller.lock()} in {lock}.")


def _format(output: Path | None) -> str:
    name = output.name.lower() if output else ""
    return next((format for ending, format in FORMAT_BY_ENDING.items() if name.endswith(ending)), "csv")
