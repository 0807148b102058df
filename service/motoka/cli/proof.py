"""An auditor's commands: identifying a file, saving and checking a bundle, and checking the log over HTTP."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any, NoReturn

import typer

from motoka.cli import options
from motoka.cli.output import say, show_json, show_table, write_output
from motoka.cli.progress import Server, progress
from motoka.client.pulling import current_version, version_path
from motoka.client.transport import Transport
from motoka.common.limits import MAX_PAGE_SIZE, MAX_TEXT_CHARACTERS
from motoka.common.schema import printable

app = typer.Typer()

DIFFERENCES_SHOWN = 50


@app.command()
def identify(
    file: Annotated[Path, typer.Argument(help="Any download, even one that has been cut or saved by a spreadsheet.")],
    encoding: options.Encoding = None,
    decimal: options.Decimal = None,
    as_json: options.AsJson = False,
    url: options.Url = None,
    token: options.Token = None,
) -> None:
    """Say which version a file is from, and which figures are not as served. Exits 0 only if it is genuine."""
    query = {"encoding": encoding, "decimal": decimal}
    answer = Server(url, token).json("POST", "/v1/identify", query, **options.file_body(file))
    if as_json:
        show_json(answer)
    else:
        also = [f"The same figures are in {name}." for name in answer["also_versions"]]
        _show(answer["summary"], *answer["notes"], *also, *answer["unchecked"])
        if differences := answer["differences"][:DIFFERENCES_SHOWN]:
            columns = [name for name in ("sheet", "cell", "figure") if any(each[name] for each in differences)]
            # As text, since a table would round away the very digit that differs.
            rows = [
                each | {name: str(each[name]) for name in ("found", "served") if each[name]} for each in differences
            ]
            show_table(rows, [*columns, "found", "served"], "Differences")
        if answer["differences_count"] > len(differences):
            print(f"And {answer['differences_count'] - len(differences):,} more. --json lists more of them.")
    raise typer.Exit(0 if answer["genuine"] else 1)


@app.command()
def bundle(
    output: options.Output = None,
    set_name: options.SetName = "nz",
    version: options.VersionNumber = None,
    url: options.Url = None,
    token: options.Token = None,
) -> None:
    """Save one version's evidence as a zip file, which `motoka verify --bundle` can check with no server."""
    server = Server(url, token)
    number = current_version(server, set_name) if version is None else version
    content = server.request("GET", f"{version_path(set_name, number)}/bundle").content
    output = output or Path(f"{set_name}-v{number}-bundle.zip")
    write_output(content, output)
    say(f"Saved {output}.")


def verify_bundle(path: Path, recompute: bool) -> NoReturn:
    """`motoka verify --bundle`."""
    from motoka.proof.bundle_check import open_bundle

    with open_bundle(path.read_bytes()) as opened, progress("Checking the bundle"):
        checked = opened.check(recompute=recompute)
    _show(checked.citation)
    if checked.withdrawal_reason:
        _show(f"This version has been withdrawn: {checked.withdrawal_reason}")
    print(f"Checked {checked.files} files" + (", and recomputed the results." if recompute else "."))
    faults = [
        f"{fault.figure} is {fault.found}, but was {fault.served}" if fault.cell else fault.figure
        for fault in checked.faults
    ]
    _conclude("The bundle", faults)


def verify_over_http(server: Transport, saved_head: str | None) -> NoReturn:
    """`motoka verify --url`. The chain is checked here, and the server checks what only it can read."""
    from motoka.proof.chain import chain_faults

    events = sorted(_events(server), key=lambda event: event["id"])
    faults = list(chain_faults(events, saved_head))
    checked = server.json("GET", "/v1/audit/verify")
    faults += checked["faults"]
    _show(*(f"KNOWN DAMAGE {fault}" for fault in checked.get("known_damage", ())))
    print(f"Checked the chain of {len(events):,} events here, and had the server check its rows against them.")
    if events:
        _show(f"Head: {events[-1]['hash']}")
    _conclude("Apart from the known damage, history" if checked.get("known_damage") else "History", faults)


def _events(server: Transport) -> Iterator[dict[str, Any]]:
    before = None
    while rows := server.json("GET", "/v1/audit/events", {"limit": MAX_PAGE_SIZE, "before": before})["rows"]:
        yield from rows
        before = rows[-1]["id"]


def _conclude(subject: str, faults: list[str]) -> NoReturn:
    _show(*(f"FAULT {fault}" for fault in faults))
    print(f"{subject} does NOT check out. Faults: {len(faults)}." if faults else f"{subject} checks out.")
    raise typer.Exit(1 if faults else 0)


def _show(*lines: str) -> None:
    for line in lines:
        print(printable(line, 2 * MAX_TEXT_CHARACTERS))
