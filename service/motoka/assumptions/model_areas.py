"""Adding one model area to a set, and noticing when one has been dropped or redrawn."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from pydantic import Field, model_validator

from motoka.assumptions.document import SetDocument
from motoka.assumptions.validation import parse_document
from motoka.common.limits import MAX_AREAS, MAX_ZONES
from motoka.common.schema import Strict, text
from motoka.errors import Finding, InvalidInputError


class ModelAreaDefinition(Strict):
    """What a transport model covers: either `areas` or `zones`."""

    name: str = text("The model area's full name.")
    areas: list[str] = Field([], description="Its regions' and districts' codes, as text.", max_length=MAX_AREAS)
    zones: list[str] = Field([], description="Its SA2 codes. The set must hold census_zones.", max_length=MAX_ZONES)
    source: str = text("Where the boundary comes from.")

    @model_validator(mode="after")
    def _one_kind_of_member(self) -> "ModelAreaDefinition":
        if bool(self.areas) == bool(self.zones):
            raise ValueError("Give the area's regions and districts, or else its SA2 codes")
        return self


def with_model_area(
    document: SetDocument, short_name: str, definition: ModelAreaDefinition
) -> tuple[SetDocument, list[Finding]]:
    """The document with this area added, and a note if it takes the place of one with the same short name."""
    if document.regional is None:
        raise InvalidInputError("This set is for the nation alone, so it cannot have model areas.", field="regional")
    code, data = short_name.upper(), document.as_data()
    by_area, by_zone = (data["regional"], "model_areas"), (data.get("allocation", {}), "model_area_zones")
    replaced = [_remove(section, name, code) for section, name in (by_area, by_zone)]

    (section, name), column = (by_zone, "sa2_code") if definition.zones else (by_area, "area_code")
    table = section.setdefault(name, {"basis": "assumed", "source": "", "rows": []})
    members = sorted({*definition.areas, *definition.zones})
    table["rows"] += [{"model_area": code, "name": definition.name, column: member} for member in members]
    # Each added area has a line of the table's source, so that replacing the area can replace its line.
    table["source"] = f"{table['source']}\n{code}: {' '.join(definition.source.split())}".strip()
    if definition.zones:
        data["allocation"] = section
    notes = [Finding(f"{code} was already a model area, and has been replaced.")] if any(replaced) else []
    return parse_document(data), notes


def changed_model_areas(before: SetDocument, after: SetDocument) -> Iterator[Finding]:
    """A warning for each model area that is dropped or redrawn, since a model pulls its totals by that name."""
    now = _members(after)
    for code, members in _members(before).items():
        if code not in now:
            yield Finding(f"The model area {code} is dropped, so its model could no longer pull its totals.")
        elif now[code] != members:
            yield Finding(f"The model area {code} is redrawn, so its model would get the totals of another area.")


def _members(document: SetDocument) -> dict[str, set[str]]:
    """Each model area's regions and districts, or the SA2s that replace them."""
    by_area, by_zone = defaultdict[str, set[str]](set), defaultdict[str, set[str]](set)
    for area in document.regional.model_areas.rows if document.regional else ():
        by_area[area.model_area].add(area.area_code)
    zones = document.allocation.model_area_zones if document.allocation else None
    for zone in zones.rows if zones else ():
        by_zone[zone.model_area].add(zone.sa2_code)
    return {**by_area, **by_zone}


def _remove(section: dict[str, Any], name: str, code: str) -> bool:
    """Take an area out of one of the tables that define them, and say whether it was there."""
    table = section.get(name)
    if not table or all(row["model_area"] != code for row in table["rows"]):
        return False
    table["rows"] = [row for row in table["rows"] if row["model_area"] != code]
    table["source"] = "\n".join(line for line in table["source"].splitlines() if not line.startswith(f"{code}: "))
    if not table["rows"]:
        del section[name]
    return True
