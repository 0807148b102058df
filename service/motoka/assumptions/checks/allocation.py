"""Checks that a set's census zones can stand behind the model areas that are made of them."""

from collections.abc import Iterator

import pandas as pd

from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.allocation import census_frame
from motoka.assumptions.parts.regional import NATION_CODE, Regional
from motoka.common.limits import MAX_ZONE_AREAS
from motoka.errors import Finding

# Suppressed cells and redrawn boundaries explain a small gap. A larger one means missing zones or another census.
COVER_TOLERANCE = 0.05
FIELD = "allocation.model_area_zones"
CODES_IN_MESSAGE = 5


def errors(document: SetDocument) -> Iterator[Finding]:
    """Each listed SA2 must be in the census, and the census must hold the whole of each district that they touch."""
    part, regional = document.allocation, document.regional
    if part is None:
        return
    if part.default_method == "household_model" and not (document.household_model or document.area_ownership):
        yield Finding("This set has no household model.", "allocation.default_method")
    if part.model_area_zones is None:
        return
    if part.census_zones is None or regional is None:
        yield Finding(
            "To list a model area's SA2s, the set needs districts and the census's zones. Load census_zones first.",
            FIELD,
        )
        return
    yield from _model_areas(part.model_area_zones.frame(), census_frame(part.census_zones), regional)


def _model_areas(members: pd.DataFrame, zones: pd.DataFrame, regional: Regional) -> Iterator[Finding]:
    if members["model_area"].nunique() > MAX_ZONE_AREAS:
        yield Finding(f"The limit is {MAX_ZONE_AREAS} model areas by SA2.", FIELD)
        return
    if unknown := sorted(set(members["sa2_code"]) - set(zones.index)):
        yield Finding(
            f"census_zones lacks {len(unknown)} of these SA2s: {', '.join(unknown[:CODES_IN_MESSAGE])}.", FIELD
        )
    census = {row.district_code: row.households for row in regional.census.rows}
    known = zones[zones["district_code"].isin(census)]
    for area, rows in members.groupby("model_area"):
        if area == NATION_CODE:
            yield Finding(f"{NATION_CODE} is the nation's code, so a model area cannot take it.", FIELD)
        if rows["name"].nunique() > 1:
            yield Finding(f"Model area {area} has more than one name.", FIELD)
        if not unknown and not known.loc[known.index.isin(rows["sa2_code"]), "households"].sum():
            yield Finding(f"Model area {area} has no households in any of the set's districts.", FIELD)
    in_zones = known.groupby("district_code")["households"].sum()
    for district in sorted(set(known.loc[known.index.isin(members["sa2_code"]), "district_code"])):
        if abs(in_zones[district] / census[district] - 1) > COVER_TOLERANCE:
            message = (
                f"The zones of district {district} have {in_zones[district]:,.0f} households, but its census has "
                f"{census[district]:,}. Load all of its zones, from the base year's census."
            )
            yield Finding(message, "allocation.census_zones")
