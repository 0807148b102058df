"""The evidence for the national model: where its parameters came from, its fit, and the backtest."""

from pydantic import BaseModel, Field

from motoka.common.schema import measure
from motoka.forecast.evidence import backtest_scores, model_fit, parameter_origins
from motoka.forecast.tables.declaration import ResultTable, Route


class FitRow(BaseModel):
    model: str = Field(description="The agreed model.")
    year: int = Field(description="Calendar year.")
    observed: float = measure("Cars per person in the linked history.", "cars/person")
    fitted: float | None = measure("The model's value, with the set's parameters.", "cars/person")
    residual: float | None = measure("Observed less fitted.", "cars/person")


class ScoreRow(BaseModel):
    model: str = Field(description="The model, refitted at each origin.")
    drivers: str = Field(
        description="true: as they turned out. extrapolated: as they could be guessed at the origin. "
        "assumed: the same, but with car prices growing as the set's default scenario assumes."
    )
    horizon_years: int | None = Field(
        description="Years ahead. Null in the row that pools them: 1 to 10 years, in a version's evidence."
    )
    first_origin: int = Field(description="The earliest year that a forecast was made from.")
    last_origin: int = Field(description="The latest.")
    forecasts: int = measure("Forecasts compared with what happened.", "forecasts")
    mean_abs_error_pct: float = measure("Mean absolute error.", "%")
    bias_pct: float = measure("Mean error; positive if the forecasts were too high.", "%")
    worst_error_pct: float = measure("Largest absolute error.", "%")
    coverage_pct: float | None = measure("Outcomes inside the 5-95% band, where one was simulated.", "%")


class ParameterRow(BaseModel):
    part: str = Field(description="national or vehicle_classes.")
    model: str = Field(description="The model's name.")
    parameter: str = Field(description="The parameter's name.")
    description: str = Field(description="What it means.")
    origin: str = Field(description="source: as its source gave it. edited: changed since. entered: it has no source.")
    provenance: str = Field(description="Where the value used came from.")
    estimate: float = measure("The value used.", "as the model defines it")
    std_error: float | None = measure("Its standard error; null once edited.", "as the model defines it")


TABLES = (
    ResultTable(
        "parameters",
        ParameterRow,
        lambda ownership: parameter_origins(ownership.document),
        (
            Route(
                "/v1/evidence/parameters",
                "evidence_parameters",
                "Each parameter of the national and diffusion models, and where it came from.",
            ),
        ),
        is_forecast=False,
    ),
    ResultTable(
        "model_fit",
        FitRow,
        lambda ownership: model_fit(ownership.document),
        (Route("/v1/evidence/fit", "evidence_fit", "The agreed model against the history, year by year."),),
        is_forecast=False,
    ),
    ResultTable(
        "backtest",
        ScoreRow,
        lambda ownership: backtest_scores(ownership.document),
        (
            Route(
                "/v1/evidence/backtest",
                "evidence_backtest",
                "The league table of the agreed and cross-check models: over 1 to 10 years, best first, "
                "and then by horizon.",
            ),
        ),
        is_forecast=False,
    ),
)
