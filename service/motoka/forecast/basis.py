"""Whether a year's figures are observed, follow an official projection, or go beyond one."""

from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from motoka.assumptions.document import SetDocument

Basis = Literal["observed", "projected", "extrapolated"]


def year_basis(document: SetDocument, years: ArrayLike) -> NDArray[np.str_]:
    """The basis of each year: observed up to the base year, and extrapolated once the areas' projections have ended."""
    regional = document.regional
    projected_to = max(row.year for row in regional.area_projections.rows) if regional else document.horizon_year
    year = np.asarray(years)
    return np.select([year <= document.base_year, year <= projected_to], ["observed", "projected"], "extrapolated")
