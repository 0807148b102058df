"""Showing a diff."""

from typing import Any

from motoka.cli.output import show_table

INPUTS_SHOWN = 25
HEADLINES = (
    "cars",
    "households",
    "mean_age_years",
    "vkt_million_km",
    "fuel_million_litres",
    "co2e_kilotonnes",
    "revenue_million_nzd",
    "light_commercial_revenue_million_nzd",
)


def show_diff(diff: dict[str, Any], *, all_years: bool, all_measures: bool) -> None:
    """A series is summed up in a line, in place of its changed values."""
    drawn = {series["field"] for series in diff["series"]}
    listed = [change for change in diff["inputs"] if change["field"] not in drawn]
    if diff["series"]:
        show_table(diff["series"], ("field", "row", "summary"), f"Series changed since version {diff['from']}")
    if listed or not drawn:
        show_table(listed[:INPUTS_SHOWN], title=f"Inputs changed since version {diff['from']}")
    if unlisted := len(listed[INPUTS_SHOWN:]) + diff["inputs_changed"] - len(diff["inputs"]):
        print(f"And {unlisted:,} more, which --json lists.")
    for note in diff["notes"]:
        print(note)
    if added := [row for row in diff["added"] if all_measures or row["measure"] in HEADLINES]:
        show_table(last_year(added, all_years), title="New areas")
    rows = [row for row in diff["rows"] if all_measures or row["measure"] in HEADLINES] or diff["rows"]
    rows = [{name.removeprefix("due_to_"): value for name, value in row.items()} for row in last_year(rows, all_years)]
    columns = [name for name in rows[0] if name != "area_name"] if rows else None
    start = "in" if diff["from_scenario"] == diff["scenario"] else f"from the {diff['from_scenario']} to"
    show_table(rows, columns, title=f"Change {start} the {diff['scenario']} scenario, and what it is due to")


def last_year(rows: list[dict[str, Any]], keep_all: bool) -> list[dict[str, Any]]:
    """The rows of the latest year, unless `keep_all`."""
    final = max((row["year"] for row in rows), default=None)
    return [row for row in rows if keep_all or row["year"] == final]
