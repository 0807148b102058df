"""The regional part of a set: geography, local populations, the census, and how households change."""

from typing import Any, ClassVar, Literal

import pandas as pd
from pydantic import Field

from motoka.assumptions.fields import Driver, Row, Section, Table, driver
from motoka.assumptions.parts.population import residents, share_aged_15_plus, variant_name
from motoka.common.caching import once_each
from motoka.common.schema import MODEL_AREA_PATTERN, calendar_year, quantity, text

NATION_CODE = "NZ"
NATION_NAME = "New Zealand"
HOUSEHOLD_CLASSES = ("households_0", "households_1", "households_2", "households_3_plus")
HOUSEHOLD_TYPES = ("family_households", "other_multi_person_households", "one_person_households")


def region_code() -> Any:
    return text("Stats NZ region code: two digits, as text.", pattern=r"^[0-9]{2}$")


def district_code() -> Any:
    return text("Stats NZ territorial authority code: three digits, as text.", pattern=r"^[0-9]{3}$")


def area_code() -> Any:
    return text("A region's two-digit code or a district's three-digit code, as text.", pattern=r"^[0-9]{2,3}$")


def census_households(description: str) -> Any:
    return quantity(description, "households", (0, 1e9), (0, 2e6))


def _projected_households(description: str, least: int = 0) -> Any:
    return quantity(description, "households", (least, 1e9), (least, 5e6))


class Region(Row):
    key = ("region_code",)
    region_code: str = region_code()
    name: str = text("Official name.")


class District(Row):
    key = ("district_code",)
    district_code: str = district_code()
    name: str = text("Official name.")


class DistrictCentre(Row):
    key = ("district_code",)
    district_code: str = district_code()
    latitude: float = quantity("Negative in the south.", "degrees", (-85, 85), (-48, -34))
    longitude: float = quantity("Negative in the west, as for the Chatham Islands.", "degrees", (-180, 180))


class DistrictInRegion(Row):
    key = ("district_code", "region_code")
    district_code: str = district_code()
    region_code: str = region_code()
    population_share: float = quantity("Share of the district's people who live in the region.", "fraction", (1e-9, 1))


class ModelAreaMember(Row):
    key = ("model_area", "area_code")
    model_area: str = text("The transport model's short name, in capitals.", pattern=MODEL_AREA_PATTERN)
    name: str = text("The model area's full name, the same on each of its rows.")
    area_code: str = area_code()


class ModelAreaAlias(Row):
    key = ("alias",)
    alias: str = text("Another short name, in capitals.", pattern=MODEL_AREA_PATTERN)
    stands_for: str = text("The model area's own short name.", pattern=MODEL_AREA_PATTERN)


class RegionEstimate(Row):
    key = ("region_code", "year")
    region_code: str = region_code()
    year: int = calendar_year()
    population: int = residents()


class DistrictEstimate(Row):
    key = ("district_code", "year")
    district_code: str = district_code()
    year: int = calendar_year()
    population: int = residents()


class AreaProjection(Row):
    key = ("area_code", "variant", "year")
    area_code: str = area_code()
    variant: str = variant_name()
    year: int = calendar_year()
    population: int = residents()


class DistrictAdultShare(Row):
    key = ("district_code", "year")
    district_code: str = district_code()
    year: int = calendar_year()
    adult_share: float = share_aged_15_plus()


class CensusDistrict(Row):
    """Class shares are taken over the four classes, which leave out households that stated no number."""

    key: ClassVar[tuple[str, ...]] = ("district_code",)
    district_code: str = district_code()
    population: int = quantity("Census usually resident population.", "people", (1, 2e9), (100, 1e7))
    households: int = quantity(
        "All households, whether or not they stated a number.", "households", (1, 1e9), (50, 2e6)
    )
    households_0: int = census_households("Households with no motor vehicle.")
    households_1: int = census_households("Households with one.")
    households_2: int = census_households("Households with two.")
    households_3_plus: int = census_households("Households with three or more.")


class EarlierCensusDistrict(CensusDistrict):
    """A census before the base year, on today's boundaries, with the official estimates for that year."""

    key = ("district_code", "year")
    year: int = calendar_year("The census year.")
    estimated_population: int = residents()
    adult_share: float = share_aged_15_plus()


class HouseholdProjection(Row):
    key = ("year",)
    year: int = calendar_year()
    population: int = quantity("The resident population that the projection assumes.", "people", (1, 2e9), (100, 1e7))
    households: int = _projected_households("All households.", 1)
    family_households: int = _projected_households("Households that hold one or more families.")
    other_multi_person_households: int = _projected_households("Households of several people who are not a family.")
    one_person_households: int = _projected_households("People who live alone.")


class ClassCurves(Section):
    """How fast each conditional logit moves with log vehicles per household. Only the ratios of the slopes matter."""

    one_plus_slope: float = quantity("Having a vehicle.", "logit per log unit", (0.05, 50), (1, 8))
    two_plus_slope: float = quantity("Having a second, given one.", "logit per log unit", (0.05, 50), (1, 8))
    three_plus_slope: float = quantity("Having a third, given two.", "logit per log unit", (0.05, 50), (0.5, 8))
    source: str = text("How the slopes were fitted.")


class Households(Section):
    household_projections: Table[HouseholdProjection] | None = Field(
        None,
        description="The nation's households by type, from the base year on. They set the number in the base year and "
        "the size after it. Without them, the number comes from the census.",
    )
    size_growth_pct: Driver | None = driver(
        "Growth in people per household, nationally. If given, it overrides the sizes in household_projections.",
        "% a year",
        (-5, 5),
        (-1, 0.5),
        default=None,
    )
    size_reason: str = text("Why household size is expected to move so.")
    vehicles_in_3_plus: float = quantity(
        "Mean vehicles in a household that has three or more.", "vehicles/household", (3, 6), (3.2, 3.9)
    )
    vehicles_in_3_plus_reason: str = text("The evidence for that mean.")
    class_curves: ClassCurves = Field(description="How households move between vehicle classes.")


class Regional(Section):
    regions: Table[Region] = Field(description="Regions.")
    districts: Table[District] = Field(description="Territorial authorities.")
    district_centres: Table[DistrictCentre] | None = Field(
        None, description="Each district's centre of population, for the site's map. It moves no figure."
    )
    district_regions: Table[DistrictInRegion] = Field(description="The region or regions that each district lies in.")
    model_areas: Table[ModelAreaMember] = Field(description="Each transport model's area, one member to a row.")
    model_area_aliases: Table[ModelAreaAlias] | None = Field(
        None,
        description="Other names by which a model area can be asked for. Its rows keep its own code, "
        "and an area's own code comes before any alias.",
    )
    region_estimates: Table[RegionEstimate] = Field(
        description="Observed population of regions. A region left out is the sum of its districts."
    )
    district_estimates: Table[DistrictEstimate] = Field(description="Observed population of districts.")
    estimates_followed: Literal["districts"] | None = Field(
        None,
        description="With districts, every district keeps its own estimates, and a region's are used only for later "
        "years. Without it, districts are scaled to their region's estimates.",
    )
    area_projections: Table[AreaProjection] = Field(
        description="Projected population of the regions and districts that follow their own projection."
    )
    pattern_projections: Table[AreaProjection] | None = Field(
        None, description="Projections whose growth shares out the rest of each region among its other districts."
    )
    variant_projections: Table[AreaProjection] | None = Field(
        None,
        description="Districts' low, central and high projections. Only their ratios are used: they say how uncertain "
        "each district is, and so how much of a scenario's national change it takes.",
    )
    extrapolation: Literal["last_growth"] | None = Field(
        None,
        description="With last_growth, area_projections and household_projections may end before the horizon, and each "
        "carries on at the growth of its last interval. Without it, they must reach the horizon.",
    )
    district_adult_shares: Table[DistrictAdultShare] | None = Field(
        None, description="Ageing by district. Without it, every district ages as the nation does."
    )
    census: Table[CensusDistrict] = Field(description="Households by number of vehicles, at the base year's census.")
    earlier_censuses: Table[EarlierCensusDistrict] | None = Field(
        None, description="The same at earlier censuses. Their years are served beside the forecast, when asked for."
    )
    households: Households = Field(description="How households change.")

    def parts(self) -> pd.DataFrame:
        """The pieces into which region boundaries cut districts, in the order of every array of parts."""
        return _in_order(self.district_regions).copy(deep=False)

    def earlier_census_years(self) -> list[int]:
        """The years before the base year that the set can serve, in order."""
        return sorted({row.year for row in self.earlier_censuses.rows}) if self.earlier_censuses else []


@once_each
def _in_order(parts: Table[DistrictInRegion]) -> pd.DataFrame:
    return parts.frame().sort_values(["district_code", "region_code"], ignore_index=True)
