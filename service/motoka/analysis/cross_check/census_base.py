"""Recognising a model that is built on census counts, which lie 5 to 8% below the official figures that are served.

Such a model is judged against the control totals lowered to the census's level, so that the gap alone is no fault.
"""

from collections.abc import Mapping, Sequence

from motoka.analysis.cross_check.figures import OwnFigures
from motoka.analysis.cross_check.rules import Figures
from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES
from motoka.forecast.zone_areas import shared_memberships

# Any wider, and a model that is simply low would pass for one built on the census.
MATCH_PCT = 2.0
HOUSEHOLD_COUNTS = ("households", *HOUSEHOLD_CLASSES, "household_vehicles")

ByYear = Mapping[int, Figures]


def census_controls(
    rows: Sequence[OwnFigures], controls: ByYear, document: SetDocument, area: str, agree_pct: float
) -> ByYear:
    """The control totals at the census's level, if the model's first year shows that it is built on the census.

    Otherwise they are returned as they are. A model may have census households and official people, so its population
    is judged at whichever level is nearer.
    """
    own = {row.year: figures for row in rows if row.year in controls and "households" in (figures := _completed(row))}
    if not own:
        return controls
    first, census = min(own), _census_totals(document, area)

    def ratio(name: str, year: int) -> float:
        census_year = year if year in census else document.base_year
        served = controls[census_year][name]
        return census[census_year][name] / served if served else 1.0

    def gaps_pct(name: str) -> tuple[float, float]:
        """How far the first year's figure is from the control total as served, and at the census's level."""
        served = controls[first][name]
        level = own[first].get(name, served) / served if served else 1.0
        return 100 * abs(level - 1), 100 * abs(level / ratio(name, first) - 1)

    from_served, from_census = gaps_pct("households")
    if from_served <= agree_pct or from_census > MATCH_PCT:
        return controls
    people_from_served, people_from_census = gaps_pct("population")
    lowered = {}
    for year, control in controls.items():
        factors = dict.fromkeys(HOUSEHOLD_COUNTS, ratio("households", year))
        if people_from_census < people_from_served:
            factors |= {"population": ratio("population", year), "cars_per_capita": 1 / ratio("population", year)}
        lowered[year] = {**control, **{name: control[name] * factor for name, factor in factors.items()}}
    return lowered


def _completed(row: OwnFigures) -> Figures:
    """A row's figures, with households summed from the classes if it gives only those."""
    own = row.measures()
    if own.keys() >= set(HOUSEHOLD_CLASSES):
        own.setdefault("households", sum(own[name] for name in HOUSEHOLD_CLASSES))
    return own


def _census_totals(document: SetDocument, area: str) -> ByYear:
    """The people and households that each of the set's censuses counted in a model area."""
    regional = document.regional
    assert regional is not None
    parts = regional.parts()
    held = next(held for (code, _), held in shared_memberships(document, parts)["model_areas"].items() if code == area)
    shares = (parts["population_share"] * held).groupby(parts["district_code"]).sum()
    censuses = {document.base_year: list(regional.census.rows)}
    for row in regional.earlier_censuses.rows if regional.earlier_censuses else []:
        censuses.setdefault(row.year, []).append(row)
    return {
        year: {
            name: sum(getattr(row, name) * shares[row.district_code] for row in districts)
            for name in ("population", "households")
        }
        for year, districts in censuses.items()
    }
