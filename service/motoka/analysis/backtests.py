"""Backtests on request: any national models, on a supplied history or a set's own."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import pandas as pd
from pydantic import BaseModel, Field, field_validator

from motoka.analysis.calibration.annual import break_warnings
from motoka.analysis.calibration.national import NationalRequest, without_prices_warning
from motoka.analysis.calibration.registry import CALIBRATORS
from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.history import HistoryYear
from motoka.common.hashing import hash_json
from motoka.common.limits import MAX_BACKTEST_HORIZON_YEARS, MAX_BACKTEST_ORIGINS
from motoka.common.schema import calendar_year, measure, printable, quantity, validate
from motoka.common.tabular import Tabular
from motoka.errors import Finding, InvalidInputError
from motoka.forecast.evidence import with_set_band
from motoka.forecast.tables.evidence import ScoreRow
from motoka.models.annual import MINIMUM_YEARS, Series, unbroken
from motoka.models.national import backtest
from motoka.models.national.backtest import Candidate
from motoka.models.national.estimation import columns_needed
from motoka.models.national.registry import MODELS, RECOMMENDED

CHOSEN = "chosen_at_origin"
# Forecasts are also made from this many years before the first origin, to give the first choice a record to go on.
TRIAL_ORIGINS = 6

Progress = Callable[[int, int], object]
"""Called with the origins done and the origins in all."""


class BacktestRequest(NationalRequest):
    """Refit models at each origin on the years up to it, and score their forecasts."""

    models: list[str] | None = Field(
        None, description="Default: all that the history has columns for.", min_length=1, max_length=len(MODELS)
    )
    first_origin: int | None = calendar_year("Default: 15 years after the first complete year.", default=None)
    last_origin: int | None = calendar_year("Default: the last with its whole horizon observed.", default=None)
    horizon_years: int = quantity(
        "How far ahead to forecast.", "years", (1, MAX_BACKTEST_HORIZON_YEARS), default=backtest.HORIZON_YEARS
    )
    assumed_car_price_growth_pct: float | None = quantity(
        "Also score forecasts in which car prices grow at this rate.", "% a year", (-50, 100), default=None
    )
    include_forecasts: bool = Field(False, description="Also return every forecast that was scored.")

    @field_validator("models", mode="before")
    @classmethod
    def _split_text(cls, value: Any) -> Any:
        return [name.strip() for name in value.split(",")] if isinstance(value, str) else value


class Failure(BaseModel):
    model: str = Field(description="The model.")
    origin: int | None = Field(description="The origin; null if the model could not be tried at all.")
    reason: str = Field(description="Why it made no forecast.")


class ForecastRow(BaseModel):
    model: str = Field(description="The model.")
    drivers: str = Field(description="true, extrapolated or assumed.")
    origin: int = Field(description="The last year fitted.")
    year: int = Field(description="The year forecast.")
    observed: float = measure("What happened.", "cars/person")
    forecast: float = measure("The central forecast.", "cars/person")
    p05: float | None = measure("The band's lower edge.", "cars/person")
    p95: float | None = measure("The band's upper edge.", "cars/person")


class BacktestResult(BaseModel):
    data_hash: str = Field(description="SHA-256 of the canonical JSON of the history and its links.")
    league: list[ScoreRow] = Field(
        description=f"All horizons together, best first. {CHOSEN} uses at each origin the best model so far."
    )
    rows: list[ScoreRow] = Field(description="The same by horizon.")
    chosen: dict[int, str] = Field(description=f"The model that {CHOSEN} used, by origin.")
    failures: list[Failure] = Field(description="Fits that were refused. They are left out of the scores.")
    forecasts: list[ForecastRow] = Field(description="Every forecast scored, if asked for.")
    warnings: list[str] = Field(description="How a file was read, terms left out, and breaks in the history.")


def history_table(_options: Mapping[str, Any]) -> tuple[str, type[BaseModel]]:
    """What an uploaded file holds, whatever the options."""
    return "history", HistoryYear


def run_backtest(
    body: dict[str, Any],
    document: SetDocument | None = None,
    progress: Progress = lambda _done, _total: None,
    notes: Sequence[Finding] = (),
) -> BacktestResult:
    """With a `document`, whatever the body leaves out comes from that set. `notes` are on how a file was read."""
    if "model" in body and "models" not in body:
        # As a calibration names it.
        body = {"models" if name == "model" else name: value for name, value in body.items()}
    request = validate(BacktestRequest, CALIBRATORS[RECOMMENDED].completed(body, document))
    series = request.series()
    candidates, failures = _candidates(request, series)
    if document and (agreed := document.national.model.name) in candidates:
        candidates[agreed] = with_set_band(candidates[agreed], document, series)
    origins = _origins(request, series, candidates)
    earlier = range(origins[0] - TRIAL_ORIGINS, origins[0]) if len(candidates) > 1 else range(0)
    ticks = iter(range(1, len(earlier) + len(origins) + 1))

    def tick() -> None:
        progress(next(ticks), len(earlier) + len(origins))

    without_bands = {name: replace(candidate, with_band=False) for name, candidate in candidates.items()}
    record = backtest.roll(series, without_bands, earlier, request.horizon_years, tick).forecasts
    trials = backtest.roll(
        series, candidates, origins, request.horizon_years, tick, request.assumed_car_price_growth_pct
    )
    if trials.forecasts.empty:
        model, origin, reason = trials.failures[-1]
        raise InvalidInputError(f"No model could be fitted. For {model} in {origin}: {reason}", field="history")
    chosen = backtest.choose_at_origins(pd.concat([record, trials.forecasts]), origins) if earlier else {}
    picked = backtest.forecasts_of(chosen, trials.forecasts).assign(model=CHOSEN)
    table = backtest.league_table(pd.concat([trials.forecasts, picked], ignore_index=True))
    scores = [ScoreRow(**row) for row in Tabular.from_frame(ScoreRow, table).records()]
    forecasts = Tabular.from_frame(ForecastRow, trials.forecasts).records() if request.include_forecasts else []
    return BacktestResult(
        data_hash=hash_json(request.model_dump(mode="json", include={"history", "links"}, exclude_none=True)),
        league=[row for row in scores if row.horizon_years is None],
        rows=[row for row in scores if row.horizon_years is not None],
        chosen=chosen,
        failures=failures + [Failure(model=name, origin=year, reason=why) for name, year, why in trials.failures],
        forecasts=[ForecastRow(**row) for row in forecasts],
        warnings=[
            *map(str, notes),
            *without_prices_warning((MODELS[name] for name in candidates), series),
            *break_warnings(series.known(["cars_per_capita"])),
        ],
    )


def _candidates(request: BacktestRequest, series: Series) -> tuple[dict[str, Candidate], list[Failure]]:
    """Unless it was asked for by name, a model is passed over if the history has none of a driver that it needs."""
    rule, candidates, passed_over = request.rule(), {}, []
    for name in request.models or MODELS:
        if name not in MODELS:
            raise InvalidInputError(f"No model is called '{printable(name, 60)}'.", field="models", choices=MODELS)
        model = MODELS[name].suited_to(series)
        absent = [driver for driver in model.drivers if not len(series.known([driver]))]
        if absent and len(series) and not request.models:
            passed_over.append(Failure(model=name, origin=None, reason=f"No year has {' or '.join(absent)}."))
            continue
        unbroken(series, columns_needed(model, rule))
        candidates[name] = Candidate(model, replace(rule, estimate=rule.estimate and model.s_curve), with_band=True)
    return candidates, passed_over


def _origins(request: BacktestRequest, series: Series, candidates: dict[str, Candidate]) -> range:
    usual = backtest.default_origins(series, candidates.values(), request.horizon_years)
    if not usual:
        raise InvalidInputError(f"Too few years: a backtest needs more than {MINIMUM_YEARS}.", field="history")
    end = int(min(candidate.usable(series).year[-1] for candidate in candidates.values()))
    last = request.last_origin or (usual[-1] if (request.first_origin or 0) <= usual[-1] else end - 1)
    first = request.first_origin or min(max(usual[0], last - MAX_BACKTEST_ORIGINS + 1), last)
    if last >= end:
        raise InvalidInputError(f"Origins must be before {end}, the last year observed.", field="last_origin")
    if not 0 <= last - first < MAX_BACKTEST_ORIGINS:
        message = f"Give 1 to {MAX_BACKTEST_ORIGINS} origins, not {first} to {last}."
        raise InvalidInputError(message, field="first_origin")
    return range(first, last + 1)
