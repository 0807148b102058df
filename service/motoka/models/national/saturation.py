"""The ceiling on ownership: fixed per head or per adult, given, estimated, or taken from RR394's levels."""

from dataclasses import dataclass, replace

import numpy as np

from motoka.errors import InvalidInputError
from motoka.models.annual import Series

# Defaults, in cars per adult. Of RR394's range (3.1.3.6), the lower level suits the S-curves best in the backtest; the
# report caps its elasticity model at the upper one.
CURVE_LEVEL, CAP_LEVEL = 0.85, 0.95
# A default is raised to leave this much room above the data, since the definition of a car varies.
HEADROOM = 1.15
# Ownership beyond this is more likely a mistake of units than a fact, so no default is offered.
HIGHEST_DEFAULT_PEAK = 1.2
# Restates these per head for a history without ages: New Zealand's share in RR394.
TYPICAL_ADULT_SHARE = 0.79


@dataclass(frozen=True)
class SaturationRule:
    """With no `level` and no request to estimate one, a default is chosen from the data."""

    per_adult: bool = True
    level: float | None = None
    estimate: bool = False

    @property
    def unit(self) -> str:
        return "cars per adult" if self.per_adult else "cars per head"

    def at(self, level: float) -> "SaturationRule":
        return SaturationRule(self.per_adult, level)

    def applied_to(self, series: Series) -> Series:
        scale = series.adult_share if self.per_adult else np.ones_like(series.year)
        return replace(series, saturation=(self.level or np.nan) * scale)

    def peak(self, history: Series) -> tuple[int, float]:
        """The year and size of the highest ownership, in this rule's unit."""
        ownership = history.cars_per_capita / self.at(1).applied_to(history).saturation
        return int(history.year[ownership.argmax()]), float(ownership.max())

    def usual_level(self, s_curve: bool) -> float:
        return self._restated(CURVE_LEVEL if s_curve else CAP_LEVEL)

    def settled(self, history: Series, s_curve: bool) -> "SaturationRule":
        """With a level that lies above every observation."""
        year, peak = self.peak(history)
        if peak >= (limit := self.level or self._restated(HIGHEST_DEFAULT_PEAK)):
            ceiling = "saturation" if self.level else "any usual saturation"
            message = f"Ownership in {year}, {peak:.3f} {self.unit}, is at or above {ceiling}, {limit:.4g}."
            raise InvalidInputError(f"{message} Check the data, or give a higher saturation.", field="history")
        return self.at(self.level or max(self.usual_level(s_curve), peak * HEADROOM))

    def _restated(self, per_adult: float) -> float:
        return per_adult if self.per_adult else per_adult * TYPICAL_ADULT_SHARE
