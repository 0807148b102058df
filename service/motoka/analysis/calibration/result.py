"""What every calibration returns."""

from typing import Any

from pydantic import BaseModel, ConfigDict, Field

from motoka.common.tabular import Cell

Records = list[dict[str, Cell]]


class Finite(BaseModel):
    """Refuses NaN and infinity, which JSON cannot carry. A statistic that is undefined is None."""

    model_config = ConfigDict(allow_inf_nan=False, frozen=True)


class Estimate(Finite):
    estimate: float = Field(description="The fitted value.")
    std_error: float | None = Field(None, description="Its standard error; null where it is fixed or at a bound.")


class CalibrationResult(Finite):
    """A calibrator gives the parameters and whatever else it has; the registry fills in the last four fields."""

    parameters: dict[str, Estimate] = Field(description="The estimates, by name.")
    diagnostics: dict[str, Cell] = Field(
        default_factory=dict, description="Measures of fit, such as observations, r_squared and durbin_watson."
    )
    warnings: list[str] = Field(default_factory=list, description="Wrong signs, estimates at a bound and the like.")
    residuals: Records = Field(default_factory=list, description="Observed, fitted and residual, by observation.")
    projection: Records = Field(default_factory=list, description="The fitted model run over `future`, if given.")
    tables: dict[str, Records] = Field(default_factory=dict, description="Further results that the model has, by name.")
    model: str = Field("", description="The model fitted.")
    options: dict[str, Cell] = Field(default_factory=dict, description="The request's options, defaults included.")
    data_hash: str = Field("", description="SHA-256 of the canonical JSON of the tables that were fitted.")
    request: dict[str, Any] | None = Field(
        None, description="Post this to repeat the calibration. Null for a household survey or other long table."
    )

    def all_tables(self) -> dict[str, Records]:
        """Those that have rows, by name."""
        estimates = [{"parameter": name} | value.model_dump() for name, value in self.parameters.items()]
        tables = {"parameters": estimates, "residuals": self.residuals, "projection": self.projection} | self.tables
        return {name: rows for name, rows in tables.items() if rows}
