"""What the calibrations on annual history share: their request, their warnings and their place in a set."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
from pydantic import Field, field_validator

from motoka.analysis.calibration.interface import Adoption
from motoka.analysis.calibration.result import Estimate, Records
from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.history import DriverYear, HistoryYear, SeriesLink, history_frame
from motoka.common.limits import MAX_HISTORY_YEARS, MAX_HORIZON_YEARS, MAX_SERIES_LINKS
from motoka.common.schema import Strict, calendar_year
from motoka.common.tabular import Cell
from motoka.errors import InvalidInputError
from motoka.models.annual import BREAK_ABOVE_PCT, ParameterDefinition, Series, blanks, list_years
from motoka.models.arrays import Floats
from motoka.models.regression import Regression

# Neither New Zealand's GDP per head nor its car price index has moved in a year by half as much as this.
DRIVER_LEAP_ABOVE_PCT = 25
KEPT_DIGITS = 8


class HistoryRequest(Strict):
    history: list[HistoryYear] = Field(description="Observations by year, in any order.", max_length=MAX_HISTORY_YEARS)
    links: list[SeriesLink] | None = Field(
        None, description="Factors that join the history across breaks.", max_length=MAX_SERIES_LINKS
    )
    first_year: int | None = calendar_year("Leave out earlier years.", default=None)
    last_year: int | None = calendar_year("Leave out later years.", default=None)

    @field_validator("history")
    @classmethod
    def _in_order(cls, rows: list[HistoryYear]) -> list[HistoryYear]:
        """So that the data's hash does not depend on the order of the rows."""
        return sorted(rows, key=lambda row: row.year)

    def series(self) -> Series:
        _refuse_repeats(self.history, "history")
        series = Series.from_frame(history_frame(self.history, self.links or ()))
        return series.between(self.first_year, self.last_year)


class ProjectionRequest(HistoryRequest):
    future: list[DriverYear] | None = Field(
        None, description="Drivers to project over. Years left out are interpolated.", max_length=MAX_HORIZON_YEARS
    )

    def future_series(self, history: Series, drivers: Sequence[str]) -> Series:
        """Every year from the last one fitted to the last one asked for."""
        rows, base = self.future or [], int(history.year[-1])
        _refuse_repeats(rows, "future")
        for row in rows:
            if not base < row.year <= base + MAX_HORIZON_YEARS:
                message = f"{row.year} is not in the {MAX_HORIZON_YEARS} years after {base}, the last year fitted."
                raise InvalidInputError(message, field="future")
            if absent := [name for name in drivers if getattr(row, name) is None and name != "adult_share"]:
                raise InvalidInputError(f"The model needs {' and '.join(absent)} for {row.year}.", field="future")
        years = pd.RangeIndex(base, max((row.year for row in rows), default=base) + 1)
        known = history_frame(rows).combine_first(history_frame(self.history, self.links or ())).reindex(years)
        return Series.from_frame(known.apply(np.log).interpolate().apply(np.exp)).as_future()

    def future_warnings(self, history: Series, drivers: Sequence[str]) -> Iterator[str]:
        future = self.future_series(history, drivers)
        last = max(self.future or (), key=lambda row: row.year, default=None)
        if last and last.adult_share is None and "adult_share" in drivers:
            yield f"The future has no adult_share for {last.year}, so it is held at {future.adult_share[-1]:.3f}."
        for leap in _leaps(future, drivers):
            yield f"{leap}. Check that the future is in the history's units."

    def asked_for(self, projection: pd.DataFrame) -> Records:
        if not np.isfinite(projection.to_numpy(dtype=float)).all():
            raise InvalidInputError("These drivers give no finite projection.", field="future")
        return records(projection[projection["year"].isin([row.year for row in self.future or ()])])


def _refuse_repeats(rows: Sequence[DriverYear], field: str) -> None:
    if repeated := [year for year, count in Counter(row.year for row in rows).items() if count > 1]:
        raise InvalidInputError(f"Repeated years: more than one row has {list_years(np.array(repeated))}.", field=field)


def history_of(document: SetDocument) -> dict[str, Any]:
    links = document.national.series_links
    return {"history": document.history.rows, "links": links.rows if links else None}


def records(frame: pd.DataFrame) -> Records:
    table = frame.astype({"year": int}) if "year" in frame else frame
    return [
        {str(name): None if pd.isna(cell) else cell for name, cell in row.items()} for row in table.to_dict("records")
    ]


def span(history: Series) -> dict[str, Cell]:
    return {"first_year": int(history.year[0]), "last_year": int(history.year[-1])}


def goodness(regression: Regression, prefix: str = "") -> dict[str, Cell]:
    return {f"{prefix}r_squared": regression.r_squared, f"{prefix}durbin_watson": regression.durbin_watson}


def wrong_signs(estimates: Mapping[str, float], definitions: Mapping[str, ParameterDefinition]) -> Iterator[str]:
    for name, value in estimates.items():
        if value * definitions[name].sign < -1e-9:
            expected = "positive" if definitions[name].sign > 0 else "negative"
            yield f"{name} has the wrong sign: it is {value:.3g}, and should be {expected}."


def at_bound(name: str, value: float) -> str:
    return f"{name} is at its bound, {value:.3g}, so the data do not determine it and it has no standard error."


def data_warnings(given: Series, fitted: Series) -> Iterator[str]:
    if len(unused := np.setdiff1d(given.known(["cars_per_capita"]).year, fitted.year)):
        complete = [name for name in vars(fitted) if not np.isnan(getattr(fitted, name)).any()]
        causes = blanks(given.known(["cars_per_capita"]), complete)
        yield " ".join([f"Left out for lack of a column that the model needs: {list_years(unused)}.", *causes])
    yield from break_warnings(fitted)


def break_warnings(history: Series) -> Iterator[str]:
    if len(jumps := _steps(history, "cars_per_capita", BREAK_ABOVE_PCT)):
        yield f"Cars per head move by over {BREAK_ABOVE_PCT}% in {list_years(jumps)}. Link any break in the series."
    for leap in _leaps(history, ("gdp_per_capita", "car_price_index", "adult_share")):
        yield f"{leap}. Look for a dropped digit or a change of units, and link any break in the series."


def _leaps(series: Series, drivers: Sequence[str]) -> Iterator[str]:
    for name in drivers:
        if len(years := _steps(series, name, DRIVER_LEAP_ABOVE_PCT)):
            yield f"{name} moves by over {DRIVER_LEAP_ABOVE_PCT}% in {list_years(years)}"


def _steps(series: Series, column: str, above_pct: float) -> Floats:
    years: Floats = series.year[1:][100 * np.abs(np.diff(np.log(getattr(series, column)))) > above_pct]
    return years


def kept(value: float) -> float:
    """Rounded for a set document, which people read and edit."""
    return float(f"{value:.{KEPT_DIGITS}g}")


def fitted_model(adoption: Adoption, definitions: Mapping[str, ParameterDefinition]) -> dict[str, Any]:
    """The data of a `FittedModel`. A parameter that the fit did without is as near zero as its bounds allow."""
    result = adoption.result
    parameters = {}
    for name, definition in definitions.items():
        found = result.parameters.get(name) or Estimate(estimate=float(np.clip(0, *definition.bounds)), std_error=None)
        estimate, error = kept(found.estimate), found.std_error
        parameters[name] = {"estimate": estimate, "source_estimate": estimate, "std_error": error and kept(error)}
    years = {name: result.diagnostics[name] for name in ("first_year", "last_year")}
    return {"name": result.model, "parameters": parameters, "source": adoption.source, **years}
