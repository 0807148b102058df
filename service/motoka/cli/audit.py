"""Reading the audit log and the receipts of pulls."""

from enum import StrEnum
from typing import Annotated

import typer

from motoka.cli import options
from motoka.cli.output import say, show_json, show_table, write_output
from motoka.cli.progress import Server

app = typer.Typer()


class Log(StrEnum):
    EVENTS = "events"
    PULLS = "pulls"


COLUMNS = {
    Log.EVENTS: ("id", "occurred_at", "actor", "action", "set", "version"),
    Log.PULLS: ("id", "pulled_at", "actor", "set", "version", "scenario", "url"),
}


@app.command()
def audit(
    log: Annotated[Log, typer.Argument(help="Changes, or pulls made with a token.")] = Log.EVENTS,
    actor: Annotated[str | None, typer.Option(help="A token's name.")] = None,
    set_name: Annotated[str | None, typer.Option("--set", help="Default: all.")] = None,
    version: Annotated[int | None, typer.Option(help="Default: all.")] = None,
    action: Annotated[str | None, typer.Option(help="Events only. Such as version.published.")] = None,
    area: Annotated[str | None, typer.Option(help="Pulls only. Such as ART.")] = None,
    draft: Annotated[str | None, typer.Option(help="Events only. A draft's id.")] = None,
    response_hash: Annotated[str | None, typer.Option("--hash", help="Pulls only. The SHA-256 of a file.")] = None,
    since: Annotated[str | None, typer.Option(help="A date or time.")] = None,
    until: Annotated[str | None, typer.Option(help="A date or time.")] = None,
    limit: Annotated[int | None, typer.Option(help="Default: 100, or all with --output.")] = None,
    output: options.Output = None,
    as_json: options.AsJson = False,
    url: options.Url = None,
    token: options.Token = None,
) -> None:
    """Show the audit log or the pull receipts, newest first. --output saves them as CSV."""
    query = {"actor": actor, "set": set_name, "version": version, "action": action, "area": area}
    query |= {"since": since, "until": until, "limit": limit, "draft": draft, "response_hash": response_hash}
    server, path = Server(url, token), f"/v1/audit/{log}"
    if output:
        write_output(server.request("GET", path, query | {"format": "csv"}).content, output)
        return
    answer = server.json("GET", path, query)
    if as_json:
        show_json(answer)
        return
    show_table(answer["rows"], COLUMNS[log])
    if answer["next"]:
        say("There are older rows. Narrow the search, raise --limit, or save them all with --output.")
