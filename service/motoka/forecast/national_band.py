"""The 5-95% band on national cars per head."""

import numpy as np
import pandas as pd

from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.national import Band
from motoka.common.caching import once_each
from motoka.forecast.evidence import band_fits
from motoka.forecast.national import after_observed, agreed_parameters, future_of
from motoka.forecast.ownership import Ownership
from motoka.models.annual import Series
from motoka.models.national.band import Uncertainty, driver_spreads, simulate_band
from motoka.models.national.registry import MODELS


@once_each
def national_band(ownership: Ownership) -> pd.DataFrame:
    """By year: cars_per_capita_p05 and cars_per_capita_p95, which are NaN where the set gives no band.

    The band has no width in the years observed.
    """
    document, national = ownership.document, ownership.national
    if (band := document.national.band) is None or not ownership.with_bands:
        return pd.DataFrame({"cars_per_capita_p05": np.nan, "cars_per_capita_p95": np.nan}, index=national.index)
    model, others = MODELS[document.national.model.name], band_fits(document)
    uncertainty = Uncertainty(
        _covariance(document, band),
        band.one_year_error_pct,
        driver_spreads(Series.from_frame(document.linked_history()), [model, *(fit.model for fit in others)]),
        band.draws,
        band.seed,
        band.saturation_drift_pct or 0.0,
        others,
    )
    edges = simulate_band(model, agreed_parameters(document), future_of(document, national), uncertainty)
    low, high = (after_observed(national, edge) for edge in edges)
    return pd.DataFrame({"cars_per_capita_p05": low, "cars_per_capita_p95": high}, index=national.index)


def _covariance(document: SetDocument, band: Band) -> pd.DataFrame:
    errors = {name: given.std_error for name, given in document.national.model.parameters.items() if given.std_error}
    names = list(errors)
    correlations = np.eye(len(names))
    for pair in band.parameter_correlations.rows if band.parameter_correlations else ():
        if pair.first in errors and pair.second in errors and pair.first != pair.second:
            first, second = names.index(pair.first), names.index(pair.second)
            correlations[first, second] = correlations[second, first] = pair.correlation
    sizes = list(errors.values())
    return pd.DataFrame(correlations * np.outer(sizes, sizes), index=names, columns=names)
