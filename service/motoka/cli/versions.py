"""Publishing, withdrawing, listing and comparing versions."""

from typing import Annotated

import typer

from motoka.cli import options
from motoka.cli.changes import show_diff
from motoka.cli.draft import DraftId
from motoka.cli.output import show_json, show_table
from motoka.cli.progress import Server
from motoka.client.transport import segment

app = typer.Typer()


@app.command()
def publish(
    draft_id: DraftId,
    note: Annotated[str | None, typer.Option(help="Why it is being published. Default: the draft's reason.")] = None,
    content_hash: Annotated[str | None, typer.Option("--hash", help="Only if the draft still has this hash.")] = None,
    url: options.Url = None,
    token: options.Token = None,
) -> None:
    """Publish a draft as its set's next version."""
    body = {"note": note, "content_hash": content_hash}
    version = Server(url, token).json("POST", f"/v1/drafts/{segment(draft_id)}/publish", json=body)
    print(f"Published as version {version['version']} of '{version['set']}', with hash {version['content_hash']}.")


@app.command()
def withdraw(
    version: Annotated[int, typer.Argument(help="The version's number.")],
    reason: Annotated[str, typer.Option(help="Why it should no longer be used.")],
    set_name: options.SetName = "nz",
    url: options.Url = None,
    token: options.Token = None,
) -> None:
    """Withdraw a version, for good. It stays readable by number."""
    server, path = Server(url, token), f"/v1/assumption-sets/{segment(set_name)}"
    server.json("POST", f"{path}/versions/{version}/withdraw", json={"reason": reason})
    current = server.json("GET", path)["current_version"]
    standing = f"Version {current} is current." if current else "The set now has no current version."
    print(f"Withdrew version {version} of '{set_name}'. {standing}")


@app.command()
def versions(
    set_name: options.SetName = "nz",
    as_json: options.AsJson = False,
    url: options.Url = None,
    token: options.Token = None,
) -> None:
    """List a set's versions."""
    answer = Server(url, token).json("GET", f"/v1/assumption-sets/{segment(set_name)}/versions")
    if as_json:
        show_json(answer)
    else:
        people = ("editors", "approved_by", "published_by")
        show_table(answer["rows"], ("version", "status", "published_at", *people, "note", "withdrawal_reason"))


@app.command()
def diff(
    earlier: Annotated[int | None, typer.Option("--from", help="Default: the version that --to replaced.")] = None,
    later: Annotated[int | None, typer.Option("--to", help="Default: the current version.")] = None,
    set_name: options.SetName = "nz",
    scenario: options.Scenario = None,
    years: options.Years = None,
    area: Annotated[str | None, typer.Option(help="A model area, a region or district code, or NZ.")] = None,
    level: Annotated[str | None, typer.Option(help="regions or districts, to show all of them.")] = None,
    measure: Annotated[str | None, typer.Option(help="Default: the main ones.")] = None,
    as_json: options.AsJson = False,
    url: options.Url = None,
    token: options.Token = None,
) -> None:
    """Show what changed between two versions, and why. By default, in the last year."""
    query = {"from": earlier, "to": later, "scenario": scenario, "years": years, "area": area, "measure": measure}
    query["level"] = level
    answer = Server(url, token).json("GET", f"/v1/assumption-sets/{segment(set_name)}/diff", query)
    if as_json:
        show_json(answer)
    else:
        show_diff(answer, all_years=bool(years), all_measures=bool(measure))


@app.command()
def revisions(
    year: Annotated[int, typer.Option(help="The year of the figure.")],
    area: Annotated[str, typer.Option(help="A model area, a region or district code, or NZ.")] = "NZ",
    measure: Annotated[str, typer.Option(help="Any measure of the ownership rows.")] = "cars",
    set_name: options.SetName = "nz",
    scenario: options.Scenario = None,
    causes: Annotated[bool, typer.Option("--causes", help="Split each change between its causes.")] = False,
    as_json: options.AsJson = False,
    url: options.Url = None,
    token: options.Token = None,
) -> None:
    """Show one figure as each version gave it."""
    query = {"year": year, "area": area, "measure": measure, "scenario": scenario, "causes": causes or None}
    answer = Server(url, token).json("GET", f"/v1/assumption-sets/{segment(set_name)}/revisions", query)
    if as_json:
        show_json(answer)
    else:
        due_to = [name for name in answer["rows"][0] if name.startswith("due_to_")]
        columns = ("version", "status", "published_at", "scenario", "value", "change", *due_to, "note")
        show_table(answer["rows"], columns, f"{measure} in {area.upper()}, {year}")
