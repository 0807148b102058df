"""The evidence that is frozen with a version: where its parameters came from, its fit, and the backtest."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache

import numpy as np
import pandas as pd

from motoka.assumptions.document import SetDocument
from motoka.assumptions.fields import driver_values
from motoka.assumptions.parts.fitted_model import FittedModel, Parameter
from motoka.forecast.history import history_series
from motoka.forecast.national import agreed_parameters
from motoka.models.annual import ParameterDefinition, Series
from motoka.models.diffusion import curves
from motoka.models.national.backtest import HORIZON_YEARS, Candidate, default_origins, league_table, roll
from motoka.models.national.baselines import STRAIGHT_LINE
from motoka.models.national.estimation import NationalFit, columns_needed, fit_others
from motoka.models.national.model import NationalModel
from motoka.models.national.registry import MODELS

# Keeps publishing quick however long the history is.
MOST_ORIGINS = 20


@dataclass(frozen=True)
class _RefitInputs:
    """All that the refits depend on. It is their cache key, as scenarios and most drafts share one history."""

    national: str
    assumed_price_growth_pct: float | None
    figures: bytes
    document: SetDocument = field(compare=False)

    @classmethod
    def of(cls, document: SetDocument) -> "_RefitInputs":
        national = document.national.model_dump_json(exclude={"model": {"parameters", "source"}})
        figures = np.array(list(vars(history_series(document)).values())).tobytes()
        return cls(national, assumed_price_growth_pct(document), figures, document)


def backtest_scores(document: SetDocument) -> pd.DataFrame:
    """The league table of the set's agreed and cross-check models."""
    return _league_table(_RefitInputs.of(document))


def cross_check_fits(document: SetDocument) -> Mapping[str, NationalFit]:
    """The set's cross-check models, less any that its history cannot support."""
    return _cross_check_fits(_RefitInputs.of(document))


def band_fits(document: SetDocument) -> list[NationalFit]:
    """The models that share the band with the agreed one, less any that the set's history cannot support."""
    return _band_fits(_RefitInputs.of(document))


def with_set_band(candidate: Candidate, document: SetDocument, history: Series) -> Candidate:
    """The candidate with a band that carries the same doubts as the one that the set serves."""
    band = document.national.band
    drift = band.saturation_drift_pct if band else None
    others = _band_models(document, history)
    return replace(candidate, with_band=True, saturation_drift_pct=drift or 0.0, other_models=others)


def assumed_price_growth_pct(document: SetDocument) -> float | None:
    """The default scenario's mean growth in car prices over `national.evidence_years`, if the set gives that."""
    if (years := document.national.evidence_years) is None:
        return None
    priced = (row.year for row in document.history.rows if row.car_price_index is not None)
    first = max(priced, default=document.base_year) + 1
    growth = document.scenarios[document.default_scenario].car_price_growth_pct
    return 100 * float(np.expm1(np.log1p(driver_values(growth, range(first, first + years)) / 100).mean()))


def _models(document: SetDocument, history: Series) -> list[NationalModel]:
    """The agreed model, and then the cross-checks."""
    national = document.national
    names = dict.fromkeys([national.model.name, *(national.cross_check_models or ())])
    # Evidence made without `evidence_years` passes over a model that lacks car prices, and must still recompute.
    return [MODELS[name].suited_to(history) if national.evidence_years else MODELS[name] for name in names]


def _band_models(document: SetDocument, history: Series) -> tuple[NationalModel, ...]:
    """The band's other models, less the agreed one and its members, which have paths already."""
    agreed, band = MODELS[document.national.model.name], document.national.band
    included = {model.name for model in (agreed, *agreed.members)}
    names = dict.fromkeys((band and band.other_models) or ())
    return tuple(MODELS[name].suited_to(history) for name in names if name not in included)


@lru_cache(maxsize=4)
def _cross_check_fits(inputs: _RefitInputs) -> Mapping[str, NationalFit]:
    document, history = inputs.document, history_series(inputs.document)
    return fit_others(_models(document, history)[1:], history, document.national.saturation.rule)


@lru_cache(maxsize=4)
def _band_fits(inputs: _RefitInputs) -> list[NationalFit]:
    document, history = inputs.document, history_series(inputs.document)
    return list(fit_others(_band_models(document, history), history, document.national.saturation.rule).values())


@lru_cache(maxsize=4)
def _league_table(inputs: _RefitInputs) -> pd.DataFrame:
    document, history = inputs.document, history_series(inputs.document)
    national, rule = document.national, document.national.saturation.rule
    candidates = {model.name: Candidate(model, rule) for model in _models(document, history)}
    candidates[national.model.name] = with_set_band(candidates[national.model.name], document, history)
    origins = default_origins(history, candidates.values(), HORIZON_YEARS)[-MOST_ORIGINS:]
    if national.evidence_years:
        # Drawn through the same years as the agreed model, so that faster growth before them does not count against it.
        candidates[STRAIGHT_LINE.name] = Candidate(STRAIGHT_LINE, rule, first_year=national.model.first_year)
    horizon_years, price_growth = national.evidence_years or HORIZON_YEARS, inputs.assumed_price_growth_pct
    trials = roll(history, candidates, origins, horizon_years, assumed_price_growth_pct=price_growth)
    return league_table(trials.forecasts, pooled_years=HORIZON_YEARS)


def model_fit(document: SetDocument) -> pd.DataFrame:
    """The agreed model against the history, by year."""
    agreed, history = document.national.model, history_series(document).known(["cars_per_capita"])
    model = _models(document, history)[0]
    table = pd.DataFrame({"model": agreed.name, "year": history.year, "observed": history.cars_per_capita})
    covered = history.known(columns_needed(model, document.national.saturation.rule)).between(agreed.first_year, None)
    if len(covered) < 2 or np.any(np.diff(covered.year) != 1):
        return table.assign(fitted=np.nan, residual=np.nan)
    fitted = pd.Series(model.fitted(agreed_parameters(document), covered), index=covered.year)
    table["fitted"] = table["year"].map(fitted.where(fitted.between(0, 10)))
    return table.assign(residual=table["observed"] - table["fitted"])


def parameter_origins(document: SetDocument) -> pd.DataFrame:
    """Each parameter of the national and diffusion models, and where it came from."""
    agreed = document.national.model
    rows = list(_described("national", agreed, MODELS[agreed.name].parameters))
    if document.vehicle_classes:
        classes = document.vehicle_classes.model
        rows += _described("vehicle_classes", classes, curves.MODELS[classes.name].parameters)
    return pd.DataFrame(rows)


def _described(
    part: str, model: FittedModel, definitions: Mapping[str, ParameterDefinition]
) -> Iterator[dict[str, object]]:
    for name, definition in definitions.items():
        parameter = model.parameters[name]
        yield {
            "part": part,
            "model": model.name,
            "parameter": name,
            "description": definition.description,
            "origin": parameter.origin,
            "provenance": _provenance(model, parameter),
            "estimate": parameter.estimate,
            "std_error": parameter.std_error if parameter.origin != "edited" else None,
        }


def _provenance(model: FittedModel, parameter: Parameter) -> str:
    if parameter.origin == "source":
        return model.source
    action = (
        "Entered by hand." if parameter.origin == "entered" else f"Edited by hand from {parameter.source_estimate}."
    )
    return f"{action} {parameter.reason or 'No reason was given.'}"
