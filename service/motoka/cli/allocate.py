"""Spreading control totals over zones."""

from pathlib import Path
from typing import Annotated, Any

import httpx
import typer

from motoka.cli import options, pinning
from motoka.cli.output import say, show_json, show_warnings, write_output
from motoka.client.lockfile import DEFAULT_LOCK
from motoka.client.transport import Transport
from motoka.errors import InvalidInputError
from motoka.files.upload import Upload

app = typer.Typer()

PATH = "/v1/allocations"
TIMEOUT_SECONDS = 300
CLASSES = ("households_0", "households_1", "households_2", "households_3_plus")
FORMATS = {".csv": "csv", ".xlsx": "xlsx", ".zip": "populationsim", ".json": "json"}


@app.command()
def allocate(
    zones: Annotated[Path, typer.Argument(help="The zones as CSV or a workbook, or a whole request as JSON.")],
    model: Annotated[str | None, typer.Option(help="The model area whose control totals are spread.")] = None,
    year: Annotated[int | None, typer.Option(help="The forecast year.")] = None,
    totals: Annotated[
        str | None, typer.Option(help="In place of --model: households with 0, 1, 2 and 3+, as 60,310,390,240.")
    ] = None,
    method: Annotated[
        str | None, typer.Option(help="tilt (the default), furness, ttm, ctm, regression or household_model.")
    ] = None,
    scale: Annotated[str | None, typer.Option(help="If they disagree, the side to scale: zones or totals.")] = None,
    vehicles_in_3_plus: Annotated[float | None, typer.Option(help="Mean vehicles in a 3+ household.")] = None,
    categories: Annotated[
        Path | None, typer.Option(help="Households by category in each zone. The result then has a row for each.")
    ] = None,
    set_name: pinning.SetName = None,
    version: pinning.VersionNumber = None,
    as_of: options.AsOf = None,
    scenario: options.Scenario = None,
    output: options.Output = None,
    as_json: options.AsJson = False,
    lock: pinning.LockPath = DEFAULT_LOCK,
    no_lock: pinning.NoLock = False,
    sheet: options.Sheet = None,
    encoding: options.Encoding = None,
    decimal: options.Decimal = None,
    url: options.Url = None,
    token: options.Token = None,
) -> None:
    """Spread control totals over zones. Prints CSV; --output takes .csv, .xlsx, .json, or .zip for PopulationSim."""
    format = "json" if as_json else FORMATS.get(output.suffix.lower()) if output else "csv"
    if format is None:
        raise InvalidInputError("The file's extension names no format.", field="--output", choices=FORMATS)
    query: dict[str, Any] = {
        "model": model,
        "year": year,
        "set": set_name,
        "version": version,
        "as_of": as_of,
        "scenario": scenario,
    }
    query |= {"method": method, "scale": scale, "vehicles_in_3_plus": vehicles_in_3_plus, **_totals(totals)}
    server = Transport(url, token, timeout=TIMEOUT_SECONDS)
    puller = pinning.puller_for(server, pinning.existing(lock, no_lock))
    pinned = puller.lock()
    if pinned and model:
        query = dict(puller.selectors(query, pinned))
    if categories:
        both = Upload.from_path(zones, sheet, encoding, decimal), Upload.from_path(categories, None, encoding, decimal)
        response = _send_both(server, query, *both)
    else:
        query |= {"sheet": sheet, "encoding": encoding, "decimal": decimal}
        response = server.request("POST", PATH, query, **options.file_body(zones))
    answer = response.json()
    if answer["set"]:
        puller.confirm(pinned, answer["set"], answer["version"], {})
    _report(answer)
    if format == "json" and not output:
        show_json(answer)
    else:
        write_output(response.content if format == "json" else _as_file(answer, format), output)


def _totals(totals: str | None) -> dict[str, str]:
    counts = [] if totals is None else [count.strip() for count in totals.split(",")]
    if counts and len(counts) != len(CLASSES):
        raise InvalidInputError("Give four whole numbers with no thousands separators.", field="--totals")
    return dict(zip(CLASSES, counts, strict=False))


def _send_both(server: Transport, query: dict[str, Any], zones: Upload, categories: Upload) -> httpx.Response:
    """A request carries one file, so two are read here and sent as JSON."""
    from motoka.analysis.allocation.request import CATEGORY_CELLS, ZONE_CELLS
    from motoka.files.model_inputs import ModelInputs

    inputs = ModelInputs.read(zones, {}, lambda _: ("zones", ZONE_CELLS))
    try:
        inputs = inputs.with_table(categories, "categories", CATEGORY_CELLS)
    except InvalidInputError:
        say(f"In {categories.filename}:")
        raise
    show_warnings(note.as_dict() for note in inputs.notes)
    with inputs.locating_faults():
        return server.request("POST", PATH, query, json=inputs.fields)


def _report(answer: dict[str, Any]) -> None:
    diagnostics = answer["diagnostics"]
    show_warnings(answer["warnings"])
    source = f", with version {answer['version']} of '{answer['set']}' ({answer['scenario']})" if answer["set"] else ""
    say(f"Spread {diagnostics['totals']['households']:,} households over {diagnostics['zones']:,} zones{source}.")
    if diagnostics["scaled"]:
        say(f"The {diagnostics['scaled']} were scaled by {diagnostics['scale_factor']:.5g}.")
    for note in diagnostics["notes"]:
        say(note)


def _as_file(answer: dict[str, Any], format: str) -> bytes:
    """Written here from the JSON, as a file from the server would come without the notes."""
    from motoka.analysis.allocation.result import AllocatedCategory, AllocatedZone
    from motoka.common.tabular import Provenance, Tabular, columns_of
    from motoka.files.allocations import write_allocation

    by_category = answer["categories"] and format != "populationsim"
    columns = columns_of(AllocatedCategory if by_category else AllocatedZone)
    rows = [[row[column.name] for column in columns] for row in answer["categories" if by_category else "rows"]]
    provenance = Provenance(**{name: answer[name] for name in Provenance.__annotations__}) if answer["set"] else None
    return write_allocation(format, Tabular(columns, rows), provenance, answer["model"], answer["year"])
