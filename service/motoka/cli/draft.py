"""Working on drafts."""

from pathlib import Path
from typing import Annotated

import typer

from motoka.cli import options
from motoka.cli.changes import last_year, show_diff
from motoka.cli.output import say, show_json, show_table, show_warnings, write_output
from motoka.client.transport import Transport, segment
from motoka.errors import InvalidInputError

app = typer.Typer(help="Create, edit, preview and approve drafts.")

DraftId = Annotated[str, typer.Argument(metavar="DRAFT", help="The draft's id.")]
DOCUMENT_HELP = "A set document: JSON, YAML or workbook."
PREVIEW_COLUMNS = ("area_code", "year", "population", "cars", "cars_per_capita", "households", "vehicles_per_household")
DOCUMENT_FORMATS = {".json": "json", ".yaml": "yaml", ".yml": "yaml", ".xlsx": "xlsx"}


def document_format(output: Path) -> str:
    if output.suffix.lower() not in DOCUMENT_FORMATS:
        raise InvalidInputError("The file's extension names no format.", field="--output", choices=DOCUMENT_FORMATS)
    return DOCUMENT_FORMATS[output.suffix.lower()]


@app.command()
def create(
    file: Annotated[Path | None, typer.Argument(help=DOCUMENT_HELP)] = None,
    set_name: options.SetName = "nz",
    from_version: Annotated[int | None, typer.Option(help="In place of a file: copy this version.")] = None,
    encoding: options.Encoding = None,
    url: options.Url = None,
    token: options.Token = None,
) -> None:
    """Start a draft, and print its id."""
    if (file is None) == (from_version is None):
        raise InvalidInputError("Give either a file or --from-version.")
    path, query = (
        f"/v1/assumption-sets/{segment(set_name)}/drafts",
        {"from_version": from_version, "encoding": encoding},
    )
    draft = Transport(url, token).json("POST", path, query, **(options.file_body(file) if file else {}))
    show_warnings(draft["warnings"])
    print(draft["id"])


@app.command("list")
def list_(as_json: options.AsJson = False, url: options.Url = None, token: options.Token = None) -> None:
    """List open drafts."""
    answer = Transport(url, token).json("GET", "/v1/drafts")
    if as_json:
        show_json(answer)
    else:
        show_table(answer["rows"], ("id", "set", "base_version", "title", "editors", "approved_by", "updated_at"))


@app.command()
def download(
    draft_id: DraftId, output: options.Output = None, url: options.Url = None, token: options.Token = None
) -> None:
    """Write a draft's document as JSON, YAML or a workbook, by the file's extension."""
    format = document_format(output) if output else "yaml"
    response = Transport(url, token).request("GET", f"/v1/drafts/{segment(draft_id)}/document", {"format": format})
    write_output(response.content, output)


@app.command()
def replace(
    draft_id: DraftId,
    file: Annotated[Path, typer.Argument(help=f"{DOCUMENT_HELP} With --table, a CSV file or workbook.")],
    table: Annotated[str | None, typer.Option(help="Replace only this table.")] = None,
    source: Annotated[str | None, typer.Option(help="Where the table's figures came from.")] = None,
    sheet: options.Sheet = None,
    encoding: options.Encoding = None,
    decimal: options.Decimal = None,
    url: options.Url = None,
    token: options.Token = None,
) -> None:
    """Replace a draft's document, or one of its tables."""
    path = f"/v1/drafts/{segment(draft_id)}" + (f"/tables/{segment(table)}" if table else "")
    query = {"source": source, "sheet": sheet, "encoding": encoding, "decimal": decimal}
    draft = Transport(url, token).json("PUT", path, query, **options.file_body(file))
    show_warnings(draft["warnings"])
    print(f"Draft {draft['id']} now has hash {draft['content_hash']}.")


@app.command()
def adopt(
    draft_id: DraftId,
    calibration: Annotated[int, typer.Argument(help="The id that `motoka calibrate` printed.")],
    url: options.Url = None,
    token: options.Token = None,
) -> None:
    """Put a stored calibration's results into a draft."""
    path = f"/v1/drafts/{segment(draft_id)}/adopt"
    draft = Transport(url, token).json("POST", path, json={"calibration": calibration})
    show_warnings(draft["warnings"])
    print(f"Draft {draft['id']} adopted calibration {calibration}, and now has hash {draft['content_hash']}.")


@app.command()
def preview(
    draft_id: DraftId,
    scenario: options.Scenario = None,
    years: options.Years = None,
    as_json: options.AsJson = False,
    url: options.Url = None,
    token: options.Token = None,
) -> None:
    """Show a draft's forecast, and how and why it differs from the current version. By default, in its last year."""
    query = {"scenario": scenario, "years": years}
    answer = Transport(url, token).json("GET", f"/v1/drafts/{segment(draft_id)}/preview", query)
    if as_json:
        show_json(answer)
        return
    show_warnings(answer["warnings"])
    print(f"Draft {answer['id']} of '{answer['set']}', with hash {answer['content_hash']}.")
    show_table(last_year(answer["rows"], bool(years)), PREVIEW_COLUMNS, f"Forecast, {answer['scenario']} scenario")
    if answer["diff"]:
        show_diff(answer["diff"], all_years=bool(years), all_measures=False)


@app.command()
def approve(
    draft_id: DraftId,
    content_hash: Annotated[str, typer.Option("--hash", help="The hash that the preview showed.")],
    url: options.Url = None,
    token: options.Token = None,
) -> None:
    """Approve a draft's exact content, as an admin who has not edited it."""
    Transport(url, token).json("POST", f"/v1/drafts/{segment(draft_id)}/approve", json={"content_hash": content_hash})
    say(f"Approved draft {draft_id}.")


@app.command()
def delete(draft_id: DraftId, url: options.Url = None, token: options.Token = None) -> None:
    """Discard a draft."""
    Transport(url, token).request("DELETE", f"/v1/drafts/{segment(draft_id)}")
    say(f"Deleted draft {draft_id}.")
