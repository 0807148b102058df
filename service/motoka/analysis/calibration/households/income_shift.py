"""Deutschman's two ways of moving households up the income bands, and the vehicles that follow."""

import numpy as np
from pydantic import Field

from motoka.analysis.calibration.interface import Calibrator
from motoka.analysis.calibration.result import CalibrationResult, Estimate, Records
from motoka.common.schema import Strict, quantity
from motoka.common.tabular import Cell
from motoka.errors import InvalidInputError
from motoka.models.zones.income_shift import band_edges, cats_shift, uniform_shift

MAX_BANDS = 200


class IncomeBand(Strict):
    income_from: float = quantity("The band's floor. It ends where the next begins.", "any currency", (0, 1e12))
    households: float = quantity("Households in the band, or their share.", "households", (0, 1e12))
    vehicles_per_household: float | None = quantity("The band's mean.", "vehicles/household", (0, 20), default=None)


class IncomeShiftRequest(Strict):
    bands: list[IncomeBand] = Field(description="The base year's bands.", min_length=2, max_length=MAX_BANDS)
    growth_pct: float = quantity("Growth in real income over the whole period.", "%", (-90, 1000))


def _run(request: IncomeShiftRequest) -> CalibrationResult:
    bands, growth = sorted(request.bands, key=lambda band: band.income_from), request.growth_pct / 100
    floors, base, rates = np.array([list(vars(band).values()) for band in bands], dtype=float).T
    if np.diff(floors).min() < 1e-6 or base.sum() < 1e-9:
        raise InvalidInputError("The bands need different floors, and some households.", field="bands")
    if 0 < np.isnan(rates).sum() < len(rates):
        raise InvalidInputError("Give vehicles_per_household for every band, or for none.", field="bands")
    shifted = {"base": base, "uniform": uniform_shift(base, floors, growth)}
    warnings = []
    if growth <= 1:
        shifted["cats"] = cats_shift(base, growth)
    else:
        warnings.append("The CATS method cannot move more than all of a band, so it is left out.")

    edges = band_edges(floors)
    means = {"mean_income": (edges[:-1] + edges[1:]) / 2} | (
        {} if np.isnan(rates).all() else {"vehicles_per_household": rates}
    )
    parameters = {
        f"{method}.{name}": Estimate(estimate=households @ values / base.sum())
        for method, households in shifted.items()
        for name, values in means.items()
    }
    columns = {"income_from": floors} | {f"households_{method}": values for method, values in shifted.items()}
    rows: Records = [
        dict(zip(columns, row, strict=True)) for row in np.column_stack(list(columns.values())).round(6).tolist()
    ]
    diagnostics: dict[str, Cell] = {"bands": len(bands), "households": float(base.sum())}
    return CalibrationResult(parameters=parameters, diagnostics=diagnostics, warnings=warnings, projection=rows)


INCOME_SHIFT = Calibrator(
    name="income_shift",
    description="Households by income band after real growth, by Chicago's (CATS) method and by Deutschman's.",
    request=IncomeShiftRequest,
    table="bands",
    run=_run,
)
