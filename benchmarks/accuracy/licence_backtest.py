"""Backtest the cohort model on US licence holding: `python -m benchmarks.accuracy.licence_backtest FOLDER`.

FOLDER holds the Federal Highway Administration's table DL-220 and the UN's populations, as named below.
"""

import sys
from pathlib import Path
from typing import Any

import pandas as pd

from motoka.analysis.calibration.registry import calibrate

ORIGINS = range(1975, 2001, 5)


def us_holding(folder: Path) -> list[dict[str, Any]]:
    """Without the rows that the printed table gets wrong."""
    drivers = pd.read_csv(folder / "us_licensed_drivers_1964_2014.csv").query("sexes_sum_to_total == 1")
    people = pd.read_csv(folder / "population_by_age_sex_1950_2020.csv").query("country == 'USA'")
    both = drivers.replace("19_and_under", "15-19").merge(people, on=["year", "age_group"], suffixes=("", "_people"))
    return [
        {
            "year": row["year"],
            "sex": sex,
            **dict(zip(("age_from", "age_to"), row["age_group"].split("-"), strict=True)),
            "holding_rate": row[f"{sex}_thousands"] / row[f"{sex}_thousands_people"],
        }
        for row in both.to_dict("records")
        for sex in ("female", "male")
    ]


def backtest(folder: Path, origin: int) -> dict[str, Any]:
    return calibrate({"model": "licence_cohorts", "holding": us_holding(folder), "backtest_from": origin}).diagnostics


if __name__ == "__main__":
    scores = pd.DataFrame([backtest(Path(sys.argv[1]), origin) for origin in ORIGINS], ORIGINS)
    print(scores.filter(like="error").round(2).to_string())
