"""The evidence that is frozen with a version: where its parameters came from, its fit, and the backtest."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache

import numpy as np
import pandas as pd

from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.fitted_model import FittedModel, Parameter
from motoka.errors import InvalidInputError
from motoka.forecast.history import history_series
from motoka.forecast.national import agreed_parameters
from motoka.models.annual import ParameterDefinition, Series
from motoka.models.diffusion import curves
from motoka.models.national.backtest import HORIZON_YEARS, Candidate, default_origins, league_table, roll
from motoka.models.national.estimation import NationalFit, columns_needed, fit_model
from motoka.models.national.registry import MODELS
from motoka.models.national.saturation import SaturationRule

# Keeps publishing quick however long the history is.
MOST_ORIGINS = 20


@dataclass(frozen=True)
class _RefitInputs:
    """All that the refits depend on. It is their cache key, as scenarios and most drafts share one history."""

    models: tuple[str, ...]
    """The agreed model first."""
    saturation: SaturationRule
    figures: bytes
    history: Series = field(compare=False)

    @classmethod
    def of(cls, document: SetDocument) -> "_RefitInputs":
        national, history = document.national, history_series(document)
        models = tuple(dict.fromkeys([national.model.name, *(national.cross_check_models or ())]))
        return cls(models, national.saturation.rule, np.array(list(vars(history).values())).tobytes(), history)


def backtest_scores(document: SetDocument) -> pd.DataFrame:
    """The league table of the set's agreed and cross-check models."""
    return _league_table(_RefitInputs.of(document))


def cross_check_fits(document: SetDocument) -> Mapping[str, NationalFit]:
    """The set's cross-check models, less any that its history cannot support."""
    return _refits(_RefitInputs.of(document))


@lru_cache(maxsize=8)
def _refits(inputs: _RefitInputs) -> Mapping[str, NationalFit]:
    fits = {}
    for name in inputs.models[1:]:
        with suppress(InvalidInputError):
            fit = fit_model(MODELS[name], inputs.history, inputs.saturation)
            if fit.history.year[-1] == inputs.history.year[-1]:
                fits[name] = fit
    return fits


@lru_cache(maxsize=8)
def _league_table(inputs: _RefitInputs) -> pd.DataFrame:
    candidates = {
        name: Candidate(MODELS[name], inputs.saturation, with_band=name == inputs.models[0]) for name in inputs.models
    }
    origins = default_origins(inputs.history, candidates.values(), HORIZON_YEARS)[-MOST_ORIGINS:]
    trials = roll(inputs.history, candidates, origins, HORIZON_YEARS)
    return league_table(trials.forecasts)


def model_fit(document: SetDocument) -> pd.DataFrame:
    """The agreed model against the history, by year."""
    agreed, history = document.national.model, history_series(document).known(["cars_per_capita"])
    model = MODELS[agreed.name]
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
