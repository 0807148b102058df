"""The censuses before the base year, put on the forecast's basis so that growth across the base year has no step."""

import numpy as np

from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES
from motoka.forecast.demography import Demography, whole_adults
from motoka.models.arrays import Counts, Floats
from motoka.models.class_curves import vehicles_by_class, whole_vehicles
from motoka.models.rounding import apportion


def census_counts(document: SetDocument, demography: Demography) -> dict[str, Counts]:
    """The forecast's counts for each of the set's earlier census years: arrays of years x parts, by column name.

    People are the official estimates. A district's households stand to its census count as they do in the base year,
    so they grow as the censuses' did. Classes keep the census's shares, and cars are the history's.
    """
    regional, parts = document.regional, demography.parts
    assert regional is not None
    assert regional.earlier_censuses is not None
    years, districts = regional.earlier_census_years(), parts["district_code"].tolist()
    rows = {(row.year, row.district_code): row for row in regional.earlier_censuses.rows}
    history = document.linked_history().loc[years]

    def column(name: str) -> Floats:
        return np.array([[getattr(rows[year, code], name) for code in districts] for year in years], dtype=float)

    estimates = column("estimated_population") * parts["population_share"].to_numpy()
    people = apportion(np.rint(estimates.sum(axis=1)), estimates)
    base_census = regional.census.frame().set_index("district_code").loc[parts["district_code"], "households"]
    weights = demography.households[0] * column("households") / base_census.to_numpy()
    households = apportion(np.rint(weights.sum(axis=1)), weights)

    stated = np.stack([column(name) for name in HOUSEHOLD_CLASSES], axis=-1)
    classes, in_top_class = apportion(households, stated), regional.households.vehicles_in_3_plus
    rates = stated @ vehicles_by_class(in_top_class) / stated.sum(axis=-1)
    return {
        "population": people,
        "adults": whole_adults(people, column("adult_share"), history["adult_share"].to_numpy()),
        "households": households,
        "cars": apportion(np.rint(history["cars_per_capita"].to_numpy() * people.sum(axis=1)), weights * rates),
        **{name: classes[..., index] for index, name in enumerate(HOUSEHOLD_CLASSES)},
        "household_vehicles": whole_vehicles(classes, in_top_class),
    }
