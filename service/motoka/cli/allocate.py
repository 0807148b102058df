"""Spreading control totals over zones."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from motoka.cli import options, pinning
from motoka.cli.output import say, show_json, show_warnings, write_output
from motoka.cli.progress import Server
from motoka.client.lockfile import DEFAULT_LOCK
from motoka.errors import Finding, InvalidInputError
from motoka.files.upload import Upload

if TYPE_CHECKING:
    from motoka.files.model_inputs import ModelInputs

app = typer.Typer()

PATH = "/v1/allocations"
TIMEOUT_SECONDS = 300
CLASSES = ("households_0", "households_1", "households_2", "households_3_plus")
FORMATS = {".csv": "csv", ".xlsx": "xlsx", ".zip": "populationsim", ".json": "json"}
FORMATS |= {".dbf": "dbf", ".att": "visum", ".311": "emme"}
METHOD_HELP = "blend, tilt, furness, ttm, ctm, regression or household_model. Default: the set's, or else tilt."


@app.command()
def allocate(
    zones: Annotated[Path, typer.Argument(help="The zones as a table in any format, or a whole request as JSON.")],
    model: Annotated[str | None, typer.Option(help="The model area whose control totals are spread.")] = None,
    year: Annotated[int | None, typer.Option(help="The forecast year.")] = None,
    years: options.Years = None,
    totals: Annotated[
        str | None, typer.Option(help="In place of --model: households with 0, 1, 2 and 3+, as 60,310,390,240.")
    ] = None,
    method: Annotated[str | None, typer.Option(help=METHOD_HELP)] = None,
    scale: Annotated[str | None, typer.Option(help="If they disagree, the side to scale: zones or totals.")] = None,
    vehicles_in_3_plus: Annotated[float | None, typer.Option(help="Mean vehicles in a 3+ household.")] = None,
    categories: Annotated[
        Path | None, typer.Option(help="Households by category in each zone. The result then has a row for each.")
    ] = None,
    set_name: pinning.SetName = None,
    version: pinning.VersionNumber = None,
    as_of: options.AsOf = None,
    scenario: Annotated[str | None, typer.Option(help="One, several as low,high, or all. Default: the set's.")] = None,
    output: options.Output = None,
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
    """Spread control totals over zones, and print them as CSV.

    --output takes .csv, .xlsx, .json, .dbf (Cube), .att (Visum), .311 (Emme) or .zip (PopulationSim).
    """
    format = "json" if as_json else FORMATS.get(output.suffix.lower()) if output else "csv"
    if format is None:
        raise InvalidInputError("The file's extension names no format.", field="--output", choices=FORMATS)
    query: dict[str, Any] = {
        "model": model,
        "year": year,
        "years": years,
        "set": set_name,
        "version": version,
        "as_of": as_of,
        "scenario": scenario,
    }
    query |= {"method": method, "scale": scale, "vehicles_in_3_plus": vehicles_in_3_plus, **_totals(totals)}
    server = Server(url, token, timeout=TIMEOUT_SECONDS)
    puller = pinning.puller_for(server, pinning.existing(lock, no_lock))
    pinned = puller.lock()
    if pinned and (model or set_name or version or method == "household_model"):
        query = dict(puller.selectors(query, pinned))
    reading = {"encoding": encoding, "decimal": decimal, "possible_totals": possible_totals}
    notes: list[Finding] = []
    if categories:
        inputs = _read_both(Upload.from_path(zones, sheet, **reading), Upload.from_path(categories, None, **reading))
        notes = inputs.notes
        with inputs.locating_faults():
            response = server.request("POST", PATH, query, json=inputs.fields)
    else:
        response = server.request("POST", PATH, query | reading | {"sheet": sheet}, **options.file_body(zones))
    answer = response.json()
    answer["warnings"][:0] = [note.as_dict() for note in notes]
    if answer["set"]:
        puller.confirm(pinned, answer["set"], answer["version"], {})
    _report(answer)
    if format == "json" and not output:
        show_json(answer)
    elif output and answer["set"] and format != "json" and not categories and zones.suffix.lower() != ".json":
        # A saved file comes from the server, so that a receipt can later show it to be genuine.
        query |= reading | {"sheet": sheet, "set": answer["set"], "version": answer["version"], "as_of": None}
        query["by"] = "category" if answer["categories"] and format != "populationsim" else None
        saved = server.request("POST", PATH, query | {"format": format}, **options.file_body(zones))
        write_output(saved.content, output)
    else:
        write_output(response.content if format == "json" else _as_file(answer, format), output)


def _totals(totals: str | None) -> dict[str, str]:
    counts = [] if totals is None else [count.strip() for count in totals.split(",")]
    if counts and len(counts) != len(CLASSES):
        raise InvalidInputError("Give four whole numbers with no thousands separators.", field="--totals")
    return dict(zip(CLASSES, counts, strict=False))


def _read_both(zones: Upload, categories: Upload) -> "ModelInputs":
    """A request carries one file, so two are read here, to be sent as JSON."""
    from motoka.analysis.allocation.request import CATEGORY_CELLS, ZONE_CELLS
    from motoka.files.model_inputs import ModelInputs
    from motoka.files.zone_inputs import READERS

    inputs = ModelInputs.read(zones, {}, lambda _: ("zones", ZONE_CELLS), READERS)
    try:
        return inputs.with_table(categories, "categories", CATEGORY_CELLS)
    except InvalidInputError:
        say(f"In {categories.filename}:")
        raise


def _report(answer: dict[str, Any]) -> None:
    show_warnings(answer["warnings"])
    notes: dict[str, None] = {}
    for run in answer.get("runs", [answer]):
        diagnostics = run["diagnostics"]
        spread = f"Spread {diagnostics['totals']['households']:,} households over {diagnostics['zones']:,} zones"
        when = f" in {run['year']}" if "runs" in answer else ""
        source = f", with version {answer['version']} of '{answer['set']}' ({run['scenario']})" if answer["set"] else ""
        say(f"{spread}{when}{source}.")
        if diagnostics["scaled"]:
            say(f"The {diagnostics['scaled']} were scaled by {diagnostics['scale_factor']:.5g}.")
        notes |= dict.fromkeys(diagnostics["notes"])
    for note in notes:
        say(note)


def _as_file(answer: dict[str, Any], format: str) -> bytes:
    """Written here from the JSON, with any notes on files that were read here."""
    from motoka.analysis.allocation.result import AllocatedCategory
    from motoka.common.tabular import SCENARIO_COLUMN, Provenance, Tabular, columns_of
    from motoka.files.allocations import YEAR_COLUMN, kept_column, write_allocation

    rows = answer["categories"] if answer["categories"] and format != "populationsim" else answer["rows"]
    known = {column.name: column for column in (*columns_of(AllocatedCategory), YEAR_COLUMN, SCENARIO_COLUMN)}
    columns = tuple(known.get(name) or kept_column(name) for name in rows[0])
    table, warnings = Tabular(columns, [list(row.values()) for row in rows]), map(Finding.from_dict, answer["warnings"])
    provenance = Provenance(**{name: answer[name] for name in Provenance.__annotations__}) if answer["set"] else None
    return write_allocation(format, table, provenance, answer["model"], answer["year"], list(warnings))
