"""Score the household logit on held-out US households: `python -m benchmarks.accuracy.household_accuracy FOLDER`.

FOLDER holds nhts_2017_households.csv, an extract of the 2017 National Household Travel Survey.
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
from statsmodels.discrete.discrete_model import MNLogit

from motoka.analysis.calibration.households.logit import HOLDOUT_SEED
from motoka.analysis.calibration.registry import calibrate
from motoka.analysis.calibration.result import CalibrationResult

NAMES = {"life_cycle": "household_type", "income_low_usd": "income_low", "income_high_usd": "income_high"}
SPLITS = 10


def us_households(folder: Path) -> pd.DataFrame:
    survey = pd.read_csv(folder / "nhts_2017_households.csv")
    return survey[["vehicles", "weight", "workers", "persons", "adults", "area_type", *NAMES]].rename(columns=NAMES)


def held_out_fit(frame: pd.DataFrame) -> tuple[CalibrationResult, float]:
    """The fit to half of the rows, and the other half's log loss under statsmodels' multinomial logit."""
    rows = frame.astype(object).where(frame.notna(), None).to_dict("records")
    result = calibrate(
        {"model": "household_logit", "households": rows, "holdout_pct": 50, "estimated_on": "US NHTS 2017"}
    )
    held_out = np.random.default_rng(HOLDOUT_SEED).permutation(len(frame)) < len(frame) / 2
    income = np.log(((frame.income_low + frame.income_high) / 2).fillna(1.6 * frame.income_low) / 1e4)
    types = pd.get_dummies(frame[["household_type", "area_type"]].astype(str), drop_first=True).mul(income, axis=0)
    design = np.column_stack([np.ones(len(frame)), income, frame.workers, types])
    chosen = frame.vehicles.clip(upper=3).to_numpy()
    chances = MNLogit(chosen[~held_out], design[~held_out]).fit(disp=0).predict(design[held_out])
    losses = -np.log(chances[np.arange(len(chances)), chosen[held_out]])
    return result, float(np.average(losses, weights=frame.weight[held_out]))


def main(folder: Path) -> None:
    """Split 0 keeps the file's order. The others shuffle it, to show how much one split owes to chance."""
    frame, scores = us_households(folder), []
    for split in range(SPLITS):
        result, peer = held_out_fit(frame.sample(frac=1, random_state=split) if split else frame)
        own = {name.removeprefix("holdout_"): value for name, value in result.diagnostics.items() if "holdout" in name}
        observed = pd.DataFrame(result.tables["shares"]).pivot(index="vehicles", columns="rows", values="observed")
        own["gap_between_halves_points"] = 100 * (observed.fitted - observed.holdout).abs().max()
        scores.append(own | {"multinomial_log_loss": peer, "over_multinomial_pct": 100 * (own["log_loss"] / peer - 1)})
    table = pd.DataFrame(scores)
    print(table.round(3).to_string(), table.mean().round(3).to_string(), sep="\n\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
