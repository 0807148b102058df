"""Working on drafts."""

import json
import re
from pathlib import Path
from typing import Annotated, Any

import typer

from motoka.cli import options
from motoka.cli.changes import last_year, show_diff
from motoka.cli.output import say, show_json, show_table, show_warnings, write_output
from motoka.cli.progress import Server
from motoka.client.transport import Transport, segment
from motoka.common.limits import MAX_TEXT_CHARACTERS
from motoka.common.schema import printable
from motoka.errors import InvalidInputError

app = typer.Typer(help="Create, edit, preview and review drafts.")

DraftId = Annotated[str, typer.Argument(metavar="DRAFT", help="The draft's id.")]
DraftName = Annotated[str | None, typer.Option(help="A few words that tell drafts apart.")]
Reason = Annotated[str | None, typer.Option(help="Why the change is proposed, for its reviewer.")]
IfHash = Annotated[str | None, typer.Option("--hash", help="Only if the draft still has this hash.")]
DOCUMENT_HELP = "A set document: JSON, YAML or workbook."
PREVIEW_COLUMNS = ("area_code", "year", "population", "cars", "cars_per_capita", "households", "vehicles_per_household")
LIST_COLUMNS = ("id", "set", "base_version", "title", "editors", "approved_by", "updated_at", "name", "status")
DOCUMENT_FORMATS = {".json": "json", ".yaml": "yaml", ".yml": "yaml", ".xlsx": "xlsx"}


def document_format(output: Path) -> str:
    if output.suffix.lower() not in DOCUMENT_FORMATS:
        raise InvalidInputError("The file's extension names no format.", field="--output", choices=DOCUMENT_FORMATS)
    return DOCUMENT_FORMATS[output.suffix.lower()]


@app.command()
def create(
    file: Annotated[Path | None, typer.Argument(help=DOCUMENT_HELP)] = None,
    set_name: Annotated[str | None, typer.Option("--set", help="Default: nz, or the bundled set's name.")] = None,
    from_version: Annotated[int | None, typer.Option(help="In place of a file: copy this version.")] = None,
    bundled: Annotated[
        str | None, typer.Option(help="In place of a file: this release's edition of nz or rr394.")
    ] = None,
    name: DraftName = None,
    reason: Reason = None,
    encoding: options.Encoding = None,
    url: options.Url = None,
    token: options.Token = None,
) -> None:
    """Start a draft, and print its id."""
    if [file, from_version, bundled].count(None) != 2:
        raise InvalidInputError("Give either a file, or --from-version, or --bundled.")
    path, query = (
        f"/v1/assumption-sets/{segment(set_name or bundled or 'nz')}/drafts",
        {"from_version": from_version, "bundled": bundled, "name": name, "reason": reason, "encoding": encoding},
    )
    draft = Server(url, token).json("POST", path, query, **(options.file_body(file) if file else {}))
    show_warnings(draft["warnings"])
    print(draft["id"])


@app.command("list")
def list_(as_json: options.AsJson = False, url: options.Url = None, token: options.Token = None) -> None:
    """List open drafts."""
    answer = Server(url, token).json("GET", "/v1/drafts")
    if as_json:
        show_json(answer)
    else:
        show_table(answer["rows"], LIST_COLUMNS)


@app.command()
def describe(
    draft_id: DraftId,
    name: DraftName = None,
    reason: Reason = None,
    url: options.Url = None,
    token: options.Token = None,
) -> None:
    """Change a draft's name or reason. This clears an approval."""
    if name is None and reason is None:
        raise InvalidInputError("Give --name, --reason or both.")
    _show_standing(
        Server(url, token).json("PATCH", f"/v1/drafts/{segment(draft_id)}", json={"name": name, "reason": reason})
    )


@app.command()
def download(
    draft_id: DraftId, output: options.Output = None, url: options.Url = None, token: options.Token = None
) -> None:
    """Write a draft's document as JSON, YAML or a workbook, by the file's extension."""
    format = document_format(output) if output else "yaml"
    response = Server(url, token).request("GET", f"/v1/drafts/{segment(draft_id)}/document", {"format": format})
    write_output(response.content, output)
    if output and (tag := re.search("sha256:[0-9a-f]+", response.headers.get("ETag", ""))):
        say(f"Put it back with --hash {tag[0]}, so as not to overwrite another admin's edit.")


@app.command()
def replace(
    draft_id: DraftId,
    file: Annotated[Path, typer.Argument(help=f"{DOCUMENT_HELP} With --table, a CSV file or workbook.")],
    table: Annotated[str | None, typer.Option(help="Replace only this table.")] = None,
    source: Annotated[str | None, typer.Option(help="Where the table's figures came from.")] = None,
    percentiles: Annotated[
        str | None, typer.Option(help="The percentiles to take as the low and high projections. Default: 10,90.")
    ] = None,
    content_hash: IfHash = None,
    sheet: options.Sheet = None,
    encoding: options.Encoding = None,
    decimal: options.Decimal = None,
    url: options.Url = None,
    token: options.Token = None,
) -> None:
    """Replace a draft's document, or one of its tables."""
    path = f"/v1/drafts/{segment(draft_id)}" + (f"/tables/{segment(table)}" if table else "")
    query = {"source": source, "percentiles": percentiles, "sheet": sheet, "encoding": encoding, "decimal": decimal}
    _put_file(Server(url, token), path, query, file, content_hash)


@app.command()
def gdp(
    draft_id: DraftId,
    file: Annotated[Path, typer.Argument(help="Real GDP by year, as CSV or a workbook.")],
    source: Annotated[str | None, typer.Option(help="Where the figures came from.")] = None,
    measure: Annotated[
        str | None, typer.Option(help="per_head, total, growth (per head) or total_growth. Default: by the headings.")
    ] = None,
    year_end: Annotated[
        str | None, typer.Option(help="june, march or december. Default: as the file says, or else december.")
    ] = None,
    scenario: options.Scenario = None,
    others: Annotated[
        str | None, typer.Option(help="follow (the default) moves low and high with medium; keep leaves them.")
    ] = None,
    after: Annotated[
        str | None,
        typer.Option(help="After the file's last year: keep (the default) the set's growth, or hold the last."),
    ] = None,
    content_hash: IfHash = None,
    sheet: options.Sheet = None,
    encoding: options.Encoding = None,
    decimal: options.Decimal = None,
    url: options.Url = None,
    token: options.Token = None,
) -> None:
    """Take a scenario's GDP growth from a projection such as the Treasury's."""
    query = {"source": source, "measure": measure, "year_end": year_end, "scenario": scenario, "others": others}
    query |= {"after": after, "sheet": sheet, "encoding": encoding, "decimal": decimal}
    _put_file(Server(url, token), f"/v1/drafts/{segment(draft_id)}/gdp", query, file, content_hash)


def _put_file(server: Transport, path: str, query: dict[str, Any], file: Path, content_hash: str | None) -> None:
    headers = {"If-Match": json.dumps(content_hash)} if content_hash else None
    draft = server.json("PUT", path, query, headers=headers, **options.file_body(file))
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
    draft = Server(url, token).json("POST", path, json={"calibration": calibration})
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
    answer = Server(url, token).json("GET", f"/v1/drafts/{segment(draft_id)}/preview", query)
    if as_json:
        show_json(answer)
        return
    show_warnings(answer["warnings"])
    _show_standing(answer)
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
    Server(url, token).json("POST", f"/v1/drafts/{segment(draft_id)}/approve", json={"content_hash": content_hash})
    say(f"Approved draft {draft_id}.")


@app.command()
def send_back(
    draft_id: DraftId,
    comment: Annotated[str, typer.Option(help="What must change before the draft can be approved.")],
    content_hash: IfHash = None,
    url: options.Url = None,
    token: options.Token = None,
) -> None:
    """Return a draft to its editors. It cannot be published until it is changed or approved."""
    body = {"comment": comment, "content_hash": content_hash}
    Server(url, token).json("POST", f"/v1/drafts/{segment(draft_id)}/send-back", json=body)
    say(f"Sent draft {draft_id} back.")


@app.command()
def delete(draft_id: DraftId, url: options.Url = None, token: options.Token = None) -> None:
    """Discard a draft."""
    Server(url, token).request("DELETE", f"/v1/drafts/{segment(draft_id)}")
    say(f"Deleted draft {draft_id}.")


def _show_standing(draft: dict[str, Any]) -> None:
    print(f"Draft {draft['id']} of '{draft['set']}', with hash {draft['content_hash']}.")
    facts = {
        "Name": draft["name"],
        "Reason": draft["reason"],
        "Edited by": ", ".join(draft["editors"]),
        "Approved by": draft["approved_by"],
        f"Sent back by {draft['sent_back_by']}": draft["sent_back_comment"],
    }
    for label, fact in facts.items():
        if fact:
            print(printable(f"{label}: {fact}", MAX_TEXT_CHARACTERS))
