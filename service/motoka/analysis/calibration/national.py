"""Calibrations of the national models of cars per head."""

import itertools
from collections.abc import Iterable, Iterator
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from pydantic import Field

from motoka.analysis.calibration import annual
from motoka.analysis.calibration.interface import Adoption, Calibrator
from motoka.analysis.calibration.result import CalibrationResult, Estimate, Records
from motoka.assumptions.document import SetDocument
from motoka.common.schema import quantity
from motoka.models.annual import MINIMUM_YEARS, PRICE, Series, independence
from motoka.models.national.band import band_of
from motoka.models.national.combination import WEIGHTS
from motoka.models.national.estimation import NationalFit, columns_needed, fit_model, saturation_std_error
from motoka.models.national.model import NationalModel
from motoka.models.national.registry import MODELS
from motoka.models.national.saturation import SaturationRule

NEARLY_COLLINEAR_BELOW = 0.01
SHORT_HISTORY_YEARS = 15
EVIDENCE_YEARS = 20


class NationalRequest(annual.HistoryRequest):
    """With no saturation given, it is 0.85 cars per adult (0.95 where it is only a cap) or 15% above the data."""

    saturation_per_adult: float | None = quantity("The ceiling on ownership.", "cars/adult", (0.05, 5), default=None)
    saturation_per_head: float | None = quantity(
        "A fixed ceiling, used in preference to one per adult.", "cars/person", (0.05, 5), default=None
    )
    estimate_saturation: bool = Field(False, description="Estimate an S-curve's ceiling, in place of any level given.")

    def rule(self) -> SaturationRule:
        has_ages = any(row.adult_share is not None for row in self.history)
        per_adult = self.saturation_per_head is None and (has_ages or self.saturation_per_adult is not None)
        level = self.saturation_per_adult if per_adult else self.saturation_per_head
        return SaturationRule(per_adult, level, self.estimate_saturation)


class NationalCalibration(NationalRequest, annual.ProjectionRequest):
    """Fit a national model of cars per head."""


def _from_set(document: SetDocument) -> dict[str, Any]:
    rule = document.national.saturation.rule
    return annual.history_of(document) | {_saturation_name(rule): annual.kept(rule.level or 0.0)}


def _saturation_name(rule: SaturationRule) -> str:
    return "saturation_per_adult" if rule.per_adult else "saturation_per_head"


def _run(model: NationalModel, request: NationalCalibration) -> CalibrationResult:
    series, rule = request.series(), request.rule()
    fit = fit_model(model.suited_to(series), series, rule)
    errors = dict(zip(fit.covariance.index, np.sqrt(np.abs(np.diag(fit.covariance))).tolist(), strict=True))
    saturation = Estimate(
        estimate=fit.saturation.level or 0.0, std_error=saturation_std_error(fit) if rule.estimate else None
    )
    observed, main = fit.history.cars_per_capita, fit.regressions[0]
    residuals = {"observed": observed, "fitted": fit.fitted, "residual": observed - fit.fitted}
    return CalibrationResult(
        parameters={name: Estimate(estimate=value, std_error=errors.get(name)) for name, value in fit.estimates.items()}
        | _implied_elasticities(fit, errors)
        | {_saturation_name(rule): saturation},
        diagnostics=annual.span(fit.history)
        | {"observations": len(main.target), "hac_lags": main.lags, "one_year_error_pct": fit.one_year_error_pct}
        | annual.goodness(main),
        warnings=[
            *without_prices_warning([model], series),
            *_warnings(fit, rule, saturation),
            # A combination's members each use every year that they can.
            *annual.data_warnings(series.between(fit.history.year[0], None) if model.members else series, fit.history),
            *request.future_warnings(fit.history, _drivers(fit)),
        ],
        residuals=annual.records(pd.DataFrame({"year": fit.history.year} | residuals)),
        projection=_projection(fit, request),
        tables={"correlations": _correlations(fit, errors)},
        options={
            "saturation_per_adult": None,
            "saturation_per_head": None,
            _saturation_name(rule): saturation.estimate,
        },
    )


def _implied_elasticities(fit: NationalFit, errors: dict[str, float]) -> dict[str, Estimate]:
    """A curve's elasticities in the last year, which can be set beside RR394's."""
    if fit.model.elasticity_scale is None:
        return {}
    scale = fit.model.elasticity_scale(fit.estimates, fit.history[-1:])
    return {
        f"{driver}_elasticity": Estimate(estimate=scale * fit.estimates[name], std_error=scale * errors[name])
        for driver in ("gdp", "price")
        if (name := f"{driver}_coefficient") in errors
    }


def without_prices_warning(models: Iterable[NationalModel], series: Series) -> Iterator[str]:
    """Says which of the models lose their term in car prices on this history."""
    if names := [model.name for model in models if model.suited_to(series) is not model]:
        years = f"Fewer than {MINIMUM_YEARS} years have" if len(series.known([PRICE])) else "No year has"
        effect = "Prices will not move the forecast, and any past effect of theirs is put down to the other terms."
        yield f"{years} {PRICE}, so the term in car prices is left out of {', '.join(names)}. {effect}"


def _warnings(fit: NationalFit, asked: SaturationRule, saturation: Estimate) -> Iterator[str]:
    yield from annual.wrong_signs(fit.estimates, fit.model.parameters)
    yield from fit.regressions[0].warnings
    for name, value in fit.estimates.items():
        if name not in fit.covariance and name not in WEIGHTS:
            yield annual.at_bound(name, value)
    if asked.estimate and saturation.std_error is None:
        yield annual.at_bound("The saturation", saturation.estimate)
    if not asked.estimate and asked.level is None and saturation.estimate > asked.usual_level(fit.model.s_curve):
        level = f"{saturation.estimate:.3f} {asked.unit}"
        yield f"Ownership is near or above the usual saturation, so {level} was assumed. Give a level if you know one."
    if asked == SaturationRule(per_adult=False) and fit.model.s_curve:
        yield "With no adult_share, saturation is a fixed level per head and cannot follow an ageing population."
    shares = independence(fit.history, fit.model.regressors)
    if tangled := [name for name, share in shares.items() if share < NEARLY_COLLINEAR_BELOW]:
        yield f"Nearly collinear, so their separate effects are uncertain: {', '.join(tangled)}."
    if len(fit.history) < SHORT_HISTORY_YEARS:
        yield f"With only {len(fit.history)} years, the standard errors and the band understate the uncertainty."


def _drivers(fit: NationalFit) -> tuple[str, ...]:
    return columns_needed(fit.model, fit.saturation)[1:]


def _projection(fit: NationalFit, request: NationalCalibration) -> Records:
    if not request.future:
        return []
    future = request.future_series(fit.history, _drivers(fit))
    low, high = band_of(fit, future, drivers_known=True)
    rates = {"cars_per_capita": fit.project(future), "cars_per_capita_p05": low, "cars_per_capita_p95": high}
    return request.asked_for(pd.DataFrame({"year": future.year} | rates))


def _correlations(fit: NationalFit, errors: dict[str, float]) -> Records:
    covariance = fit.covariance.to_dict()
    return [
        {"first": first, "second": second, "correlation": round(covariance[first][second] / scale, 6)}
        for first, second in itertools.combinations(errors, 2)
        if (scale := errors[first] * errors[second]) > 1e-30 and covariance[first][second]
    ]


def _adopt(model: NationalModel, data: dict[str, Any], adoption: Adoption) -> None:
    national, result = data["national"], adoption.result
    national["model"] = annual.fitted_model(adoption, model.parameters)
    pairs = result.tables["correlations"]
    national["band"] = national.get("band", {}) | {
        "one_year_error_pct": annual.kept(float(result.diagnostics["one_year_error_pct"] or 0)),
        "parameter_correlations": {"source": adoption.source, "basis": "derived", "rows": pairs} if pairs else None,
    }
    if model.parameters.keys() - result.parameters.keys():
        # Without this, the set's evidence would pass over a model that has no car prices.
        national.setdefault("evidence_years", EVIDENCE_YEARS)
    if model.s_curve:
        _adopt_saturation(SetDocument.model_validate(data), national["saturation"], adoption)


def _adopt_saturation(document: SetDocument, saturation: dict[str, Any], adoption: Adoption) -> None:
    """A curve's coefficients hold only with the ceiling they were fitted under, restated for the set's cars."""
    result, current = adoption.result, document.national.saturation
    ours = document.linked_history()["cars_per_capita"].dropna().to_dict()
    ratios = [ours[row["year"]] / float(row["observed"] or 0) for row in result.residuals if row["year"] in ours]
    rule = SaturationRule(per_adult="saturation_per_adult" in result.parameters)
    level = result.parameters[_saturation_name(rule)].estimate * (ratios[-1] if ratios else 1.0)
    if rule.per_adult == current.rule.per_adult and np.isclose(level, current.rule.level or 0.0, rtol=1e-6):
        return
    saturation |= {"cars_per_adult": None, "cars_per_head": None, "reason": adoption.source}
    saturation["cars_per_adult" if rule.per_adult else "cars_per_head"] = annual.kept(level / current.definition_factor)


CALIBRATORS: tuple[Calibrator[Any], ...] = tuple(
    Calibrator(
        name,
        model.description,
        NationalCalibration,
        "history",
        partial(_run, model),
        _from_set,
        partial(_adopt, model),
        rivals=("saturation_per_adult", "saturation_per_head"),
    )
    for name, model in MODELS.items()
)
