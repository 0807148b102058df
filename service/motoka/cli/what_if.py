"""Testing a policy or another change of inputs, without editing a file."""

from typing import Annotated, Any

import typer

from motoka.cli import options
from motoka.cli.changes import last_year, show_diff
from motoka.cli.output import say, show_json, show_warnings
from motoka.cli.progress import Server
from motoka.client.transport import segment
from motoka.errors import InvalidInputError, NotFoundError

app = typer.Typer()

EXAMPLE = "travel.levers.petrol_excise_cents_per_litre.2027=90"
WORDING = ("reason", "source")
CHANGE_HELP = f"Such as {EXAMPLE}. A year's value holds until the next year named. null removes a field."


@app.command("what-if")
def what_if(
    changes: Annotated[list[str], typer.Argument(metavar="FIELD=VALUE...", help=CHANGE_HELP)],
    set_name: options.SetName = "nz",
    scenario: options.Scenario = None,
    years: options.Years = None,
    area: Annotated[str, typer.Option(help="A model area, a region's or district's code, or NZ.")] = "NZ",
    keep: Annotated[bool, typer.Option("--keep", help="Keep the draft, so that it can be published.")] = False,
    as_json: options.AsJson = False,
    url: options.Url = None,
    token: options.Token = None,
) -> None:
    """Show the figures that a change to the current version would move. By default, in the last year."""
    server, path = Server(url, token), f"/v1/assumption-sets/{segment(set_name)}"
    if (current := server.json("GET", path)["current_version"]) is None:
        raise NotFoundError(f"'{set_name}' has no current version to change.", field="--set")
    document = server.json("GET", f"{path}/versions/{current}/document")
    for change in changes:
        apply_change(document, change)

    draft_id, kept = server.json("POST", f"{path}/drafts", json=document)["id"], False
    try:
        selectors = {"scenario": scenario, "years": years, "area": area}
        preview = server.json("GET", f"/v1/drafts/{draft_id}/preview", selectors)
        shown = last_year(preview["diff"]["rows"], keep_all=bool(years))
        diff = preview["diff"] | {"rows": [row for row in shown if row["change"]]}
        kept = keep
    finally:
        if not kept:
            server.request("DELETE", f"/v1/drafts/{draft_id}")

    # Wording that has not kept up with its figures matters only in a draft that may be published.
    show_warnings([each for each in preview["warnings"] if keep or not str(each.get("field")).endswith(WORDING)])
    if as_json:
        show_json(diff | {"draft": draft_id if kept else None})
    else:
        show_diff(diff, all_years=True, all_measures=True)
    if kept:
        say(f"Kept as draft {draft_id}.")


def apply_change(document: dict[str, Any], change: str) -> None:
    """Set one dotted field, in place. The server checks the result, so that its names and ranges are stated once."""
    field, _, text = (part.strip() for part in change.partition("="))
    if not (field and text):
        raise InvalidInputError(f"Write each change as FIELD=VALUE, such as {EXAMPLE}.", field=field or None)
    *parents, name = field.split(".")
    value = text if name in WORDING else _parsed(text.removesuffix("%") if "_pct" in field else text, field)
    section = document
    for parent in parents:
        held = section.setdefault(parent, {})
        if isinstance(held, int | float) and name.isdigit():
            # One number for every year becomes a path, so that the years before the change keep it.
            section[parent] = {str(_last_known_year(document, parent) + 1): held}
        elif not isinstance(held, dict):
            hint = " Replace a table with `motoka draft replace --table`." if isinstance(held, list) else ""
            raise InvalidInputError(f"{parent} has no fields.{hint}", field=field)
        section = section[parent]
    if value is not None:
        section[name] = value
    elif section.pop(name, None) is None:
        raise InvalidInputError("There is no such field to remove.", field=field, choices=section)


def _parsed(text: str, field: str) -> Any:
    from motoka.files.structured import parse_yaml

    try:
        return parse_yaml(text.encode(errors="replace"))
    except InvalidInputError as error:
        raise InvalidInputError(error.findings[0].message, field=field) from None


def _last_known_year(document: dict[str, Any], driver: str) -> int:
    """Income and prices may be observed past the base year."""
    from motoka.assumptions.parts.scenarios import GROWTH_OF

    levels = {level for level, growth in GROWTH_OF.items() if growth == driver}
    observed = [row["year"] for row in document["history"]["rows"] if levels & row.keys()]
    return int(max([document["base_year"], *observed]))
