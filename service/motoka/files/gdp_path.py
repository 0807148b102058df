"""Putting an agency's projection of GDP into a set, whose scenarios hold growth per head by calendar year."""

import re
from collections.abc import Iterator
from typing import Literal

import numpy as np
import pandas as pd
from pydantic import Field

from motoka.assumptions.document import SetDocument
from motoka.assumptions.fields import driver_values
from motoka.assumptions.validation import parse_document
from motoka.common.limits import MAX_TEXT_CHARACTERS
from motoka.common.schema import NAME_PATTERN, Strict, printable, text
from motoka.common.years import spans
from motoka.errors import Finding, InvalidInputError
from motoka.files.gdp_table import COLUMNS, GdpTable, GdpYear, Measure, YearEnd, read_gdp
from motoka.files.upload import Upload
from motoka.forecast.population import national_population

Path = dict[int, float]
"""Growth in GDP per head, in % a year."""
GROWTH = "gdp_per_capita_growth_pct"
# The part of calendar year Y that lies in the year ending in Y + 1.
SHARE_OF_NEXT_YEAR: dict[YearEnd, float] = {"december": 0.0, "june": 0.5, "march": 0.75}
FOLLOWERS = ("low", "high")
DECIMALS = 4
MEASURES_IN_WORDS: dict[Measure, str] = {
    "per_head": "GDP per head",
    "total": "total GDP",
    "growth": "growth in GDP per head",
    "total_growth": "growth in total GDP",
}


class GdpOptions(Strict):
    """What a table of GDP leaves unsaid."""

    source: str | None = text("Where the figures came from. It goes into each changed scenario's reason.", default=None)
    measure: Measure | None = Field(
        None, description="Real GDP per head or in total, or the growth of either in %. Default: by the headings."
    )
    year_end: YearEnd | None = Field(
        None, description="The month that the years end in. Default: as the file says, or else December."
    )
    scenario: str | None = text("The scenario to change. Default: the set's.", pattern=NAME_PATTERN, default=None)
    others: Literal["follow", "keep"] = Field(
        "follow",
        description="Whether low, high and any scenario that shares the default one's path move along with it.",
    )
    after: Literal["keep", "hold"] = Field(
        "keep", description="After the file's last year: keep the growth that the set had, or hold the file's last."
    )


def replace_gdp_path(document: SetDocument, upload: Upload, options: GdpOptions) -> tuple[SetDocument, list[Finding]]:
    """The document with a scenario's GDP growth taken from a file, and notes on every step that was taken."""
    table = read_gdp(upload, options.measure)
    year_end = options.year_end or table.year_end or "december"
    notes = [*table.notes, Finding(_how_read(table, year_end, is_assumed=not (options.year_end or table.year_end)))]
    if table.year_end not in (None, year_end):
        message = f"The file says that its years end in {table.year_end.title()}, but you said {year_end.title()}."
        notes.append(Finding(message, "year_end"))
    notes += _gaps(table)
    source = (options.source or f"figures uploaded from {printable(upload.filename) or 'a file'}").rstrip(". ")
    if not options.source:
        notes.append(Finding(f"No source was given, so it is recorded as '{source}'.", "source"))

    years = range(_first_projected(document), document.horizon_year + 1)
    old = {
        name: dict(zip(years, driver_values(getattr(scenario, GROWTH), years).tolist(), strict=True))
        for name, scenario in document.scenarios.items()
    }
    new, reasons, partial = {}, {}, set()
    for name, rows in _by_scenario(table.rows, options.scenario, document).items():
        growth = _growth(rows, table.measure, year_end, document, name)
        new[name] = _completed(growth, old[name], options.after, f"scenarios.{name}.{GROWTH}", notes)
        averaged = "" if year_end == "december" else f", with its {year_end.title()} years averaged into calendar years"
        reasons[name] = f"GDP per head follows {source}{averaged}."
        # June years stop half a year short of the horizon, and that is no reason to keep the old source.
        if options.after == "keep" and max(growth) < document.horizon_year - 1:
            partial.add(name)
            span = f"From {max(min(growth), years[0])} to {max(growth)}"
            reasons[name] = f"{span}, GDP per head instead follows {source}{averaged}."
    lead = document.default_scenario
    followers = [name for name in old if name not in new and (name in FOLLOWERS or old[name] == old[lead])]
    if lead in new and options.others == "follow" and followers:
        for name in followers:
            new[name] = {year: new[lead][year] + old[name][year] - old[lead][year] for year in years}
            reasons[name] = _following(old[name], old[lead], lead, source + (" in part" if lead in partial else ""))
        message = f"These scenarios moved with {lead}, keeping each year's gap, as you did not ask to keep them: "
        notes.append(Finding(f"{message}{', '.join(followers)}.", "others"))

    data = document.as_data()
    for name, path in new.items():
        scenario = data["scenarios"][name]
        reason = scenario.get("reason", "")
        reason = f"{reason} {reasons[name]}".strip() if name in partial else _reworded(reason, reasons[name])
        scenario[GROWTH], scenario["reason"] = _as_driver(path), reason[-MAX_TEXT_CHARACTERS:]
    return parse_document(data), notes


def _gaps(table: GdpTable) -> Iterator[Finding]:
    known = {row.year for row in table.rows if getattr(row, COLUMNS[table.measure]) is not None}
    if lacking := set(range(min(known), max(known))) - known:
        filled = (
            "the last growth before each holds" if table.measure.endswith("growth") else "growth is taken to be steady"
        )
        yield Finding(f"The file has no figure for {', '.join(spans(lacking)[:12])}, so {filled}.")


def _first_projected(document: SetDocument) -> int:
    observed = [row.year for row in document.history.rows if row.gdp_per_capita is not None]
    return max([document.base_year, *observed]) + 1


def _how_read(table: GdpTable, year_end: YearEnd, is_assumed: bool) -> str:
    message = f"Read {MEASURES_IN_WORDS[table.measure]}, for years that end in {year_end.title()}."
    if table.measure.startswith("total"):
        own = all(row.population for row in table.rows if getattr(row, COLUMNS[table.measure]) is not None)
        message += f" It is divided by the {'file' if own else 'set'}'s population."
    if is_assumed:
        return f"{message} The file does not say when its years end. The Treasury's end in June, so say if these do."
    return message


def _by_scenario(rows: list[GdpYear], asked: str | None, document: SetDocument) -> dict[str, list[GdpYear]]:
    """A file's one path goes to the scenario asked for, unless the file gives it the name of another of the set's."""
    groups: dict[str, list[GdpYear]] = {}
    for row in rows:
        groups.setdefault(row.scenario or "", []).append(row)
    if asked and asked not in groups and (named := sorted(groups.keys() & document.scenarios.keys())):
        message = f"The file is for {', '.join(named)}, not {asked}. Remove its scenario's name to load it there."
        raise InvalidInputError(message, field="scenario", choices=named)
    if len(groups) == 1 and (asked or not groups.keys() <= document.scenarios.keys()):
        groups = {asked or document.default_scenario: rows}
    elif asked:
        groups = {asked: groups.get(asked, [])}
    for name in groups.keys() - document.scenarios.keys():
        message = f"The set has no scenario '{name}'. Keep one path in the file, or name each as the set does."
        raise InvalidInputError(message, field="scenario", choices=document.scenarios)
    return groups


def _growth(rows: list[GdpYear], measure: Measure, year_end: YearEnd, document: SetDocument, scenario: str) -> Path:
    """Growth per head in each calendar year that the rows cover."""
    known = {
        row.year: row for row in sorted(rows, key=lambda row: row.year) if getattr(row, COLUMNS[measure]) is not None
    }
    if not known:
        raise InvalidInputError(f"The file has no figures for the scenario '{scenario}'.", field="scenario")
    figures = pd.Series({year: getattr(row, COLUMNS[measure]) for year, row in known.items()}, dtype=float)
    years = pd.RangeIndex(min(known) - measure.endswith("growth"), max(known) + 1)
    if measure.endswith("growth"):
        levels = (1 + figures.reindex(years).ffill().fillna(0) / 100).cumprod()
    else:
        levels = _between(figures, years)
    people = [row.population for row in known.values() if row.population]
    has_people = len(people) == len(known)
    if measure.startswith("total") and has_people:
        levels /= _between(pd.Series(people, list(known)), years)
    if share := SHARE_OF_NEXT_YEAR[year_end]:
        levels = (1 - share) * levels + share * levels.shift(-1)
    if measure.startswith("total") and not has_people:
        levels /= _population(document, scenario)
    growth = (100 * (levels / levels.shift() - 1)).dropna()
    return dict(zip(growth.index.tolist(), growth.tolist(), strict=True))


def _between(levels: "pd.Series[float]", years: pd.RangeIndex) -> "pd.Series[float]":
    """Steady growth from each year that is given to the next."""
    logs = np.interp(years, levels.index, np.log(levels), left=np.nan)
    return pd.Series(np.exp(logs), years)


def _population(document: SetDocument, scenario: str) -> "pd.Series[int]":
    """At 30 June, the middle of each calendar year."""
    if document.population is None:
        raise InvalidInputError("This set has no population to divide by. Add a column of it, or give GDP per head.")
    years = pd.RangeIndex(document.base_year, document.horizon_year + 1)
    variant = document.scenarios[scenario].population_variant
    return pd.Series(national_population(document.population, variant, years), years)


def _completed(growth: Path, old: Path, after: str, field: str, notes: list[Finding]) -> Path:
    """Years before the file's keep their growth. So do those after it, unless they are to hold its last."""
    covered = [year for year in old if year in growth]
    if not covered:
        message = f"The file gives no growth for any year from {min(old, default=0)} to the set's horizon."
        raise InvalidInputError(f"{message} It needs the level of the year before, too.", field=field)
    first, last = covered[0], covered[-1]
    if first > min(old):
        notes.append(Finding(f"The file's growth starts in {first}, so earlier years keep the growth they had.", field))
    if last < max(old):
        later = (
            f"its {growth[last]:.2f}% holds after that" if after == "hold" else "later years keep the growth they had"
        )
        notes.append(Finding(f"The file's growth ends in {last}, so {later}.", field))
    held = {year: growth[last] for year in old if year > last and after == "hold"}
    return old | {year: growth[year] for year in covered} | held


def _as_driver(path: Path) -> dict[str, float]:
    rounded = {year: round(value, DECIMALS) for year, value in path.items()}
    return {str(year): value for year, value in rounded.items() if value != rounded.get(year - 1)}


def _following(own: Path, lead_path: Path, lead: str, source: str) -> str:
    gaps = {round(own[year] - lead_path[year], DECIMALS) for year in own}
    gap = gaps.pop() if len(gaps) == 1 else None
    if gap is None:
        how = "keeps its earlier gap from"
    else:
        how = f"grows {abs(gap):g} points a year {'faster' if gap > 0 else 'slower'} than in" if gap else "is as in"
    return f"GDP per head {how} the {lead} scenario, which follows {source}."


def _reworded(reason: str, sentence: str) -> str:
    """The new sentence replaces those on GDP, with any 'It grows...' that carried them on. The rest still holds."""
    kept, on_gdp = [], False
    for old in re.split(r"(?<=[.!?])\s+(?=[A-Z])", reason):
        on_gdp = "GDP" in old or (on_gdp and old.startswith(("It ", "Its ")))
        if not on_gdp:
            kept.append(old)
    rest = " ".join(kept)
    return f"{rest} {sentence}".strip()[-MAX_TEXT_CHARACTERS:] if rest else sentence[:MAX_TEXT_CHARACTERS]
