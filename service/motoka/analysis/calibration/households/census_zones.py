"""A census table of zones: the request that carries it, the zones that can be fitted, and its sums by district."""

from typing import Any

import numpy as np
import pandas as pd
from pydantic import Field

from motoka.analysis.allocation.request import ZoneRow
from motoka.assumptions.parts.area_ownership import INCOME_COLUMNS, SIZE_COLUMNS
from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES
from motoka.common.limits import MAX_MARGIN_ZONES
from motoka.common.schema import Strict, calendar_year, printable, quantity, text
from motoka.errors import InvalidInputError
from motoka.models.arrays import Floats
from motoka.models.households.margins import income_fifths, median_incomes

FEWEST_ZONES = 30
# Census counts are randomly rounded to multiples of 3, which swamps the shares of a smaller zone.
FEWEST_HOUSEHOLDS = 30
BAND_TOPS = {
    "income_to_20k": 20e3,
    "income_20_30k": 30e3,
    "income_30_50k": 50e3,
    "income_50_70k": 70e3,
    "income_70_100k": 100e3,
    "income_100_150k": 150e3,
    "income_150_200k": 200e3,
}
LARGE_SIZES = ["size_5", "size_6", "size_7", "size_8_plus"]


def _count(description: str) -> Any:
    return quantity(description, "households", (0, 1e9), default=None)


class MarginZone(ZoneRow):
    """A blank is a suppressed count. Incomes are in the census's bands, in dollars a year."""

    district_code: str | None = text("Its district's three-digit code.", pattern=r"^[0-9]{3}$", default=None)
    year: int | None = calendar_year("The census year.", default=None)
    density: float | None = quantity("Or give population and land_area_km2.", "people/km2", (0, 1e6), default=None)
    population: float | None = quantity("Usual residents.", "people", (0, 1e9), default=None)
    land_area_km2: float | None = quantity("Land area.", "km2", (0, 1e7), default=None)
    households_0: float | None = _count("Households with no vehicle.")
    households_1: float | None = _count("With one.")
    households_2: float | None = _count("With two.")
    households_3_plus: float | None = _count("With three or more.")
    size_1: float | None = _count("Households of one person.")
    size_2: float | None = _count("Of two.")
    size_3: float | None = _count("Of three.")
    size_4: float | None = _count("Of four.")
    size_5_plus: float | None = _count("Of five or more. Or give size_5 to size_8_plus.")
    size_5: float | None = _count("Of five.")
    size_6: float | None = _count("Of six.")
    size_7: float | None = _count("Of seven.")
    size_8_plus: float | None = _count("Of eight or more.")
    income_to_20k: float | None = _count("Households with an income of up to 20,000.")
    income_20_30k: float | None = _count("20,001 to 30,000.")
    income_30_50k: float | None = _count("30,001 to 50,000.")
    income_50_70k: float | None = _count("50,001 to 70,000.")
    income_70_100k: float | None = _count("70,001 to 100,000.")
    income_100_150k: float | None = _count("100,001 to 150,000.")
    income_150_200k: float | None = _count("150,001 to 200,000.")
    income_over_200k: float | None = _count("Over 200,000.")
    income_over_150k: float | None = _count("Over 150,000, where the census does not split that band.")


class HouseholdMarginsRequest(Strict):
    zones: list[MarginZone] = Field(description="A row for each zone.", min_length=1, max_length=MAX_MARGIN_ZONES)
    estimated_on: str | None = text("The census and its country, for a set to repeat.", default=None)
    year: int | None = calendar_year("The census to fit, if the table has several. Default: the latest.", default=None)
    size_income_tie: float | None = quantity(
        "How strongly size and income go together. Default: estimated.", "log odds", (0, 4), default=None
    )


class CensusZones:
    """One census's zones, with their sizes, income fifths and densities."""

    def __init__(self, request: HouseholdMarginsRequest) -> None:
        self.warnings: list[str] = []
        frame = pd.DataFrame([vars(row) for row in request.zones]).set_index("zone")
        frame = frame.astype({name: float for name in frame if name != "district_code"})
        frame, self.year = self._one_census(frame, request.year)
        if len(repeated := frame.index[frame.index.duplicated()]):
            raise InvalidInputError(f"Zone '{printable(repeated[0])}' appears more than once.", field="zones")

        frame["size_5_plus"] = frame["size_5_plus"].fillna(frame[LARGE_SIZES].sum(axis=1, min_count=1))
        land = frame["land_area_km2"].where(frame["land_area_km2"] > 1e-4)
        frame["density"] = frame["density"].fillna(frame["population"] / land)
        split = frame["income_over_200k"].notna().any()
        bands = [*BAND_TOPS, "income_over_200k"] if split else [*list(BAND_TOPS)[:-1], "income_over_150k"]
        needed = [*HOUSEHOLD_CLASSES, *SIZE_COLUMNS, *bands, "density"]
        if absent := [name for name in needed if frame[name].isna().all()]:
            hint = " For density, population and land_area_km2 will do." if "density" in absent else ""
            raise InvalidInputError(f"No zone has {', '.join(absent)}.{hint}", field="zones")

        totals = pd.concat([frame[list(c)].sum(axis=1) for c in (HOUSEHOLD_CLASSES, SIZE_COLUMNS, bands)], axis=1)
        usable = frame[needed].notna().all(axis=1) & (totals.min(axis=1) >= FEWEST_HOUSEHOLDS)
        self._check_enough(frame, usable)
        counts = frame[bands].fillna(0).to_numpy()
        if np.count_nonzero(counts.sum(axis=0)) < 3:
            raise InvalidInputError("The households must be spread over three or more income bands.", field="zones")
        self.group_incomes = median_incomes(counts.sum(axis=0), np.array([BAND_TOPS[name] for name in bands[:-1]]))
        frame[list(INCOME_COLUMNS)] = income_fifths(counts)
        self.all, self.fitted = frame, frame[usable]

    def margins(self) -> tuple[Floats, Floats, Floats, Floats]:
        """The fitted zones' sizes, incomes, density and classes."""
        sizes, incomes, classes = (
            self.fitted[list(columns)].to_numpy() for columns in (SIZE_COLUMNS, INCOME_COLUMNS, HOUSEHOLD_CLASSES)
        )
        return sizes, incomes, self.fitted["density"].to_numpy(), classes

    def district_sums(self) -> pd.DataFrame:
        """Every zone's unsuppressed counts by district, with the density whose term is the mean of its households'."""
        zones = self.all.dropna(subset="district_code")
        sums = zones.groupby("district_code")[[*SIZE_COLUMNS, *INCOME_COLUMNS]].sum().round().astype(int)
        weights = zones[list(SIZE_COLUMNS)].sum(axis=1).where(zones["density"].notna(), 0.0)
        weighted = pd.DataFrame({"roots": weights * zones["density"] ** 0.5, "weights": weights})
        means = weighted.groupby(zones["district_code"]).sum()
        sums["density"] = ((means["roots"] / means["weights"]).fillna(0.0) ** 2).round(1)
        counted = sums[list(SIZE_COLUMNS)].any(axis=1) & sums[list(INCOME_COLUMNS)].any(axis=1)
        return sums[counted].reset_index()

    def _one_census(self, frame: pd.DataFrame, wanted: int | None) -> tuple[pd.DataFrame, int | None]:
        years = sorted(int(year) for year in frame["year"].dropna().unique())
        if not years:
            return frame, wanted
        if frame["year"].isna().any():
            raise InvalidInputError("Give a year to every zone, or to none.", field="zones")
        if wanted is not None and wanted not in years:
            raise InvalidInputError(f"No zone is of {wanted}.", field="year", choices=map(str, years))
        if wanted is None and len(years) > 1:
            self.warnings.append(
                f"The table has {len(years)} censuses. Only {years[-1]} was fitted: set year for another."
            )
        year = wanted or years[-1]
        return frame[frame["year"] == year].copy(), year

    def _check_enough(self, frame: pd.DataFrame, usable: "pd.Series[bool]") -> None:
        rule = f"a blank, no land, or under {FEWEST_HOUSEHOLDS} households"
        if usable.sum() < FEWEST_ZONES:
            message = f"The fit needs {FEWEST_ZONES} zones and has {usable.sum()}, leaving out any with {rule}."
            raise InvalidInputError(message, field="zones")
        if empty := [name for name in HOUSEHOLD_CLASSES if not frame.loc[usable, name].any()]:
            raise InvalidInputError(
                f"Every zone has zero {', '.join(empty)}, so there is no choice to fit.", field="zones"
            )
        if not usable.all():
            self.warnings.append(f"{(~usable).sum()} of {len(frame)} zones were left out of the fit for having {rule}.")
        if lacking := frame["district_code"].isna().sum():
            self.warnings.append(
                f"{lacking} zones have no district_code, so they are in no district's sums. A set keeps its own sums "
                "unless these cover all of its districts."
            )
