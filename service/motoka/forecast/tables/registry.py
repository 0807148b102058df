"""Every table that is frozen with a version."""

from importlib import import_module

from motoka.forecast.tables.declaration import ResultTable

# Each has a tuple called TABLES. Routes and topics are listed in this order.
MODULES = (
    "ownership",
    "household_groups",
    "inputs",
    "fleet",
    "travel",
    "vehicle_classes",
    "national_models",
    "licences",
    "evidence",
    "hindcast",
)

TABLES: dict[str, ResultTable] = {
    table.name: table for module in MODULES for table in import_module(f"{__package__}.{module}").TABLES
}


def breakdowns(table: ResultTable, segment: str | None = None) -> dict[str, ResultTable]:
    """The tables that split `table`'s rows, under the value of `by` that asks for each."""
    parts = [each for each in TABLES.values() if each.breakdown_of is table]
    return {str(each.by): each for wanted in (None, segment) for each in parts if each.segment == wanted}
