"""What is served beside the agreed national forecast."""

import numpy as np
import pandas as pd

from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.national import Band
from motoka.common.tabular import Tabular
from motoka.forecast.evidence import cross_check_fits, evidence_tables
from motoka.forecast.national import agreed_parameters
from motoka.forecast.national_rows import ComparisonRow
from motoka.forecast.ownership import Ownership
from motoka.forecast.vehicle_classes import vehicle_class_tables
from motoka.models.annual import Series
from motoka.models.national.band import DriverSpread, Uncertainty, simulate_band
from motoka.models.national.registry import MODELS


def national_band(ownership: Ownership) -> pd.DataFrame:
    """By year: cars_per_capita_p05 and cars_per_capita_p95, where the set can give them."""
    document, years = ownership.document, ownership.national.index
    if (band := document.national.band) is None:
        return pd.DataFrame(index=years)
    model, history = MODELS[document.national.model.name], Series.from_frame(document.linked_history())
    spreads = {name: DriverSpread.of(history, name) for name in model.drivers}
    uncertainty = Uncertainty(_covariance(document, band), band.one_year_error_pct, spreads, band.draws, band.seed)
    low, high = simulate_band(model, agreed_parameters(document), Series.from_frame(ownership.national), uncertainty)
    return pd.DataFrame({"cars_per_capita_p05": low, "cars_per_capita_p95": high}, index=years)


def national_extra_tables(ownership: Ownership) -> dict[str, Tabular]:
    comparison = {"national_models": Tabular.from_frame(ComparisonRow, _comparison(ownership))}
    return comparison | evidence_tables(ownership.document) | vehicle_class_tables(ownership)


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


def _comparison(ownership: Ownership) -> pd.DataFrame:
    national, agreed = ownership.document.national, ownership.national["cars_per_capita"]
    future = Series.from_frame(ownership.national)
    paths = {(national.model.name, "agreed"): agreed.to_numpy()} | {
        (name, "cross_check"): fit.model.forecast(fit.estimates, future)
        for name, fit in cross_check_fits(ownership.document).items()
    }
    rows = [(*label, *point) for label, path in paths.items() for point in zip(agreed.index, path, strict=True)]
    outside = national.outside_forecasts.rows if national.outside_forecasts else []
    rows += [(row.name, "outside", row.year, row.cars_per_capita) for row in outside]
    table = pd.DataFrame(rows, columns=["model", "role", "year", "cars_per_capita"])
    return table.assign(difference_pct=100 * (table["cars_per_capita"] / table["year"].map(agreed) - 1)).dropna()
