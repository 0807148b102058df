"""The two margins of an allocation, as whole numbers with the same sum."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from motoka.analysis.allocation.request import Scale
from motoka.analysis.allocation.zone_table import ZoneTable
from motoka.errors import Finding, InvalidInputError
from motoka.models.arrays import Counts
from motoka.models.rounding import apportion

MAX_AREA_HOUSEHOLDS = 4_000_000_000
LARGEST_LIKELY_SCALING = 0.25


@dataclass(frozen=True)
class Margins:
    zones: Counts
    classes: Counts
    scaled: Scale | None = None
    factor: float | None = None

    def warnings(self) -> Iterator[Finding]:
        """Scaling this large more often means the wrong area, year or unit than a difference of opinion."""
        if self.factor is not None and abs(self.factor - 1) > LARGEST_LIKELY_SCALING:
            message = (
                f"The {self.scaled} were scaled by {self.factor:.3g}, to hold {self.classes.sum():,} households. "
                "Check that the zones cover the whole of this area, in this year, and count single households."
            )
            yield Finding(message, "scale")


def reconcile(table: ZoneTable, classes: Counts, scale: Scale | None) -> Margins:
    """Where the zones and the classes disagree, `scale` names the side that gives way."""
    # A spreadsheet's arithmetic leaves 110.00000000000001 where it shows 110.
    households = table.column("households").round(6)
    in_zones, in_totals = float(households.sum()), int(classes.sum())
    both = f"The zones hold {in_zones:.12g} households and the totals hold {in_totals}."
    fractional = households != np.rint(households)
    if in_zones == in_totals and not fractional.any():
        return Margins(households.astype(np.int64), classes)
    if scale is None:
        fault = f" Households are not whole in {table.naming(fractional)}." if fractional.any() else ""
        message = f"{both}{fault} Correct them, or set scale to the side that should give way."
        raise InvalidInputError(message, field="scale", choices=("zones", "totals"))
    if (in_zones < 0.5 and scale == "zones") or (in_totals == 0 and scale == "totals"):
        raise InvalidInputError(f"{both} Nothing cannot be scaled up.", field="scale")
    if scale == "zones":
        return Margins(apportion(in_totals, households), classes, scale, in_totals / in_zones)
    if in_zones > MAX_AREA_HOUSEHOLDS:
        raise InvalidInputError(f"{both} The most allowed is {MAX_AREA_HOUSEHOLDS}.", field="zones")
    whole = round(in_zones)
    return Margins(apportion(whole, households), apportion(whole, classes.astype(float)), scale, whole / in_totals)
