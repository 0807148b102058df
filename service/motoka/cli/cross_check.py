"""Checking a region's own figures."""

from pathlib import Path
from typing import Annotated

import typer

from motoka.cli import options, pinning
from motoka.cli.output import show_json, show_table, show_warnings
from motoka.cli.progress import Server
from motoka.client.lockfile import DEFAULT_LOCK

app = typer.Typer()

# 1 is any refusal, and 2 a mistake in the command line.
DISAGREES = 3
AGREEMENT_COLUMNS = (
    "model",
    "version",
    "scenario",
    "verdict",
    "largest_deviation_pct",
    "id",
    "checked_at",
    "checked_by",
)


@app.command()
def cross_check(
    file: Annotated[Path, typer.Argument(help="The model's own figures by year: CSV, a workbook or JSON.")],
    model: Annotated[str, typer.Option(help="The model area, such as ART.")],
    set_name: pinning.SetName = None,
    version: pinning.VersionNumber = None,
    as_of: options.AsOf = None,
    scenario: options.Scenario = None,
    years: options.Years = None,
    strict: Annotated[bool, typer.Option("--strict", help=f"Exit with {DISAGREES} unless the model agrees.")] = False,
    as_json: options.AsJson = False,
    lock: pinning.LockPath = DEFAULT_LOCK,
    no_lock: pinning.NoLock = False,
    sheet: options.Sheet = None,
    encoding: options.Encoding = None,
    decimal: options.Decimal = None,
    possible_totals: options.PossibleTotals = None,
    url: options.Url = None,
    token: options.Token = None,
) -> None:
    """Check a model's own forecast against the control totals. The result is stored for auditors."""
    query = {"model": model, "set": set_name, "version": version, "as_of": as_of, "scenario": scenario, "years": years}
    query |= {"sheet": sheet, "encoding": encoding, "decimal": decimal, "possible_totals": possible_totals}
    puller = pinning.puller_for(Server(url, token), pinning.existing(lock, no_lock))
    pinned = puller.lock()
    asked = puller.selectors(query, pinned) if pinned else query
    check = puller.server.json("POST", "/v1/cross-checks", asked, **options.file_body(file))
    puller.confirm(pinned, check["set"], check["version"], {})
    show_warnings(check["warnings"])
    if as_json:
        show_json(check)
    else:
        show_table(check["rows"])
        against = f"version {check['version']} of '{check['set']}' ({check['scenario']})"
        print(f"\nCross-check {check['id']}, of {check['model']} against {against}: {check['verdict']}.")
    if strict and check["verdict"] != "agrees":
        raise typer.Exit(DISAGREES)


@app.command()
def agreement(
    set_name: options.SetName = "nz",
    version: options.VersionNumber = None,
    as_of: options.AsOf = None,
    as_json: options.AsJson = False,
    url: options.Url = None,
    token: options.Token = None,
) -> None:
    """List which models agree with a version, by their newest cross-checks."""
    query = {"set": set_name, "version": version, "as_of": as_of}
    answer = Server(url, token).json("GET", "/v1/cross-checks/agreement", query)
    if as_json:
        show_json(answer)
    else:
        show_table(answer["rows"], AGREEMENT_COLUMNS)
