"""Names, numbers and times as the pages write them."""

from collections.abc import Iterable
from datetime import MAXYEAR, datetime
from typing import Any

from motoka.common.clock import NEW_ZEALAND
from motoka.store.catalogue import Version

MISSING = "\N{EN DASH}"
MINUS = "\N{MINUS SIGN}"
VANS = "light_commercial_"
"""What a comparison puts before a measure of vans and utes."""
CLASS_NAMES = ("No vehicle", "1 vehicle", "2 vehicles", "3+ vehicles")
FORMAT_NAMES = {
    "xlsx": "Excel",
    "populationsim": "PopulationSim",
    "dbf": "dBase, for Cube",
    "visum": "Visum attribute file",
    "emme": "Emme batch file",
}
LABELS = {
    "gdp_per_capita": "GDP per person",
    "national_cars_per_capita": "National cars per person",
    "pulls.sealed": "Receipts sealed",
    "cars_per_capita": "Cars per person",
    "saturation_lower": "Lowest saturation",
    "saturation_upper": "Highest saturation",
    "households_0": "Households with no vehicle",
    "households_1": "Households with 1 vehicle",
    "households_2": "Households with 2 vehicles",
    "households_3_plus": "Households with 3+ vehicles",
    "motorcycles_per_capita": "Motorcycles per person",
    "diffusion_cars_per_capita": "Cars per person, diffusion model",
    "stock": "Cars in the fleet",
    "entries": "Cars entering the fleet",
    "scrapped": "Cars leaving the fleet",
    "mean_age_years": "Mean age",
    "electric_share_pct": "Electric share",
    "used_import_share_pct": "Used import share",
    "vkt_million_km": "Distance travelled",
    "fuel_million_litres": "Fuel used",
    "electricity_gwh": "Electricity used",
    "co2e_kilotonnes": "Emissions",
    "revenue_million_nzd": "Revenue",
    "petrol_million_litres": "Petrol used",
    "diesel_million_litres": "Diesel used",
    "excise_million_nzd": "Excise duty",
    "ruc_million_nzd": "Road user charges",
    "km_per_vehicle": "Distance per car",
    "running_cost_cents_per_km": "Running cost",
    "vkt_growth_pct": "Travel growth",
    "vkt_linear_growth_pct": "Linear travel growth",
    "gdp": "GDP",
    "national": "National model",
    "cross_check.stored": "Cross-check stored",
}


def label(name: str) -> str:
    """A column's or a field's name in words."""
    if name.endswith(("_p05", "_p95")):
        return f"{label(name[:-4])}, {int(name[-2:])}th percentile"
    if name.endswith(("_index", "_growth")) and name not in LABELS:
        measure, _, kind = name.rpartition("_")
        return f"{label(measure)}, {kind}"
    if name.startswith(VANS):
        return f"Vans and utes: {label(name.removeprefix(VANS)).removeprefix('Cars ').lower()}"
    return LABELS.get(name) or name.replace("_", " ").replace(".", " ").capitalize()


def field_name(path: str) -> str:
    """A dotted path into a set document, in words."""
    return path.replace(".", ": ").replace("_", " ").capitalize()


def format_name(name: str) -> str:
    """A download's format, as its users know it."""
    return FORMAT_NAMES.get(name, name.upper())


def scenario_name(name: str) -> str:
    """A name with a digit in it, such as `erp2`, is taken for an abbreviation."""
    words = name.replace("_", " ")
    return words.upper() if any(map(str.isdigit, name)) else words.capitalize()


def unit_beside(unit: str | None, heading: str) -> str | None:
    """None where the heading already says it."""
    return None if unit is None or unit.replace("/", " per ").lower() in heading.lower() else unit


def places_for(values: Iterable[Any]) -> int:
    """Decimal places that suit a whole column: none for counts, and three or four significant figures otherwise."""
    largest = max((abs(value) for value in values if isinstance(value, float)), default=None)
    if largest is None or largest >= 1000:
        return 0
    return 1 if largest >= 10 else 3 if largest >= 0.1 else 4


def figure(value: float | None, places: int | None = None) -> str:
    if value is None:
        return MISSING
    return f"{value:z,.{places_for([value]) if places is None else places}f}".replace("-", MINUS)


def signed(value: float | None, places: int | None = None) -> str:
    text = figure(value, places)
    return f"+{text}" if value and value > 0 and text.strip("0.") else text


def plain(value: Any) -> str:
    """An input exactly as it is held, never rounded."""
    if value is None:
        return MISSING
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, dict):
        return "; ".join(f"{key}: {plain(member)}" for key, member in value.items())
    if isinstance(value, list):
        return ", ".join(map(plain, value))
    if isinstance(value, int | float):
        # Years take no separator.
        return (f"{value:,}" if abs(value) >= 10_000 else str(value)).removesuffix(".0")
    return str(value)


def differing(before: Any, after: Any) -> tuple[Any, Any]:
    """Of two paths by year, only the years that differ: one edit among thirty years is otherwise hard to find."""
    if not (isinstance(before, dict) and isinstance(after, dict)):
        return before, after
    keys = [key for key in sorted(before | after) if before.get(key) != after.get(key)]
    return {key: before.get(key) for key in keys}, {key: after.get(key) for key in keys}


def day(instant: datetime) -> str:
    local = instant.astimezone(NEW_ZEALAND)
    return f"{local.day} {local:%B %Y}"


def credit(version: Version) -> str:
    """A chart's source line."""
    published = f"published {day(version.published_at)}"
    withdrawn = f" and withdrawn {day(version.withdrawn_at)}" if version.withdrawn_at else ""
    return f"Motoka, set {version.set_name}, version {version.version}, {published}{withdrawn}."


def moment(instant: datetime) -> str:
    # A visitor can ask about the calendar's last hours, which New Zealand's clock cannot express.
    local = instant if instant.year == MAXYEAR else instant.astimezone(NEW_ZEALAND)
    return f"{local.day} {local:%b %Y, %H:%M:%S %Z}"
