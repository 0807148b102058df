"""A verdict on each of a regional model's figures."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import get_args

from motoka.analysis.cross_check.census_base import census_controls
from motoka.analysis.cross_check.figures import CheckedFigure, OwnFigures, Verdict
from motoka.analysis.cross_check.rules import Fault, Figures, inconsistencies, out_of_bounds
from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES
from motoka.assumptions.parts.tolerances import Tolerances
from motoka.common.tabular import Tabular
from motoka.errors import Finding, InvalidInputError
from motoka.forecast.drivers import scenario_drivers

AT_CENSUS_LEVEL = "Judged at the census's level, as the model is built on it:"


def cross_check(
    rows: Sequence[OwnFigures], controls: Tabular, document: SetDocument, scenario: str
) -> list[CheckedFigure]:
    """`controls` is one model area's published rows. A year that it lacks is checked for consistency alone."""
    if findings := list(_unusable(rows, document)):
        raise InvalidInputError.of(findings)
    tolerances = document.tolerances or Tolerances()
    by_year = {row["year"]: row for row in controls.records()}
    [area] = controls.distinct("area_code")
    benchmarks = census_controls(rows, by_year, document, area, tolerances.agree_pct)
    adult_shares = scenario_drivers(document, scenario)["adult_share"]
    checked = []
    for row in sorted(rows, key=lambda row: row.year):
        own, control, benchmark = row.measures(), by_year.get(row.year, {}), benchmarks.get(row.year, {})
        faults, breaches = list(inconsistencies(own, tolerances)), []
        if row.year >= document.base_year:
            ceiling = tolerances.ceiling_cars_per_adult * adult_shares[row.year]
            breaches = list(out_of_bounds(own, benchmark, benchmarks[document.base_year], ceiling))
        checked += [_judge(row.year, name, own, control, benchmark, tolerances, faults, breaches) for name in own]
    return checked


def in_years(rows: Sequence[OwnFigures], years: Sequence[int] | None) -> Sequence[OwnFigures]:
    if years is None:
        return rows
    given = sorted(row.year for row in rows)
    if absent := sorted(set(years) - set(given)):
        raise InvalidInputError(f"There is no row for {absent[0]}.", field="years", choices=given)
    return [row for row in rows if row.year in years]


def overall(verdicts: Iterable[Verdict]) -> Verdict:
    return max(verdicts, key=get_args(Verdict).index)


def _unusable(rows: Sequence[OwnFigures], document: SetDocument) -> Iterator[Finding]:
    for year, count in Counter(row.year for row in rows).items():
        if count > 1:
            yield Finding(f"{year} appears {count} times.", "rows")
        if year > document.horizon_year:
            yield Finding(f"{year} is past the set's horizon, {document.horizon_year}.", "rows")
    measures = tuple(name for name in OwnFigures.model_fields if name != "year")
    if not any(row.measures() for row in rows):
        yield Finding("There is no figure to check.", "rows", choices=measures)


def _judge(
    year: int,
    name: str,
    own: Figures,
    controls: Figures,
    benchmarks: Figures,
    tolerances: Tolerances,
    faults: list[Fault],
    breaches: list[Fault],
) -> CheckedFigure:
    """The verdict rests on `benchmarks`, which are the `controls` unless the model is built on the census."""
    submitted, control, benchmark = own[name], controls.get(name), benchmarks.get(name)
    deviation = _deviation_pct(submitted, benchmark)
    allowed = tolerances.class_agree_pct if name in HOUSEHOLD_CLASSES else tolerances.agree_pct
    verdict: Verdict
    if control is None:
        verdict, reasons = "not_compared", ["The set has no control total for this year."]
    elif deviation is None:
        verdict, reasons = ("review", ["The control total is zero."]) if submitted else ("agrees", [])
    elif abs(deviation) <= allowed:
        # Near the base year the floor is the control total itself, so a figure that agrees is not held to it.
        verdict, reasons, breaches = "agrees", [], []
    elif abs(deviation) <= tolerances.review_pct:
        verdict, reasons = "differs", [f"More than {allowed:g}% from the control total."]
    else:
        verdict, reasons = "review", [f"More than {tolerances.review_pct:g}% from the control total."]
    if benchmark != control:
        reasons.append(f"{AT_CENSUS_LEVEL} {deviation:+z.1f}%.")
    broken = [message for measures, message in (*breaches, *faults) if name in measures]
    return CheckedFigure(
        year=year,
        measure=name,
        submitted=int(submitted) if submitted.is_integer() else submitted,
        control=control,
        deviation_pct=_deviation_pct(submitted, control),
        verdict="review" if broken else verdict,
        reason=" ".join([*broken, *reasons]) or None,
    )


def _deviation_pct(submitted: float, control: float | None) -> float | None:
    return round(100 * (submitted / control - 1), 4) + 0.0 if control else None
