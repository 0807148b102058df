"""From raw data to a valid set document, with every error reported at once."""

from collections import Counter
from collections.abc import Callable, Iterator
from typing import Any

from pydantic import ValidationError

from motoka.assumptions.checks import (
    allocation,
    area_ownership,
    census,
    fleet,
    geography,
    household_model,
    licences,
    national,
    population,
    tolerances,
    travel,
    vehicle_classes,
)
from motoka.assumptions.document import SetDocument
from motoka.assumptions.fields import Table
from motoka.assumptions.parts.scenarios import GROWTH_OF, Scenario
from motoka.assumptions.walk import dotted, leaves
from motoka.common.limits import MAX_FINDINGS, MAX_HORIZON_YEARS
from motoka.common.schema import findings_from
from motoka.errors import Finding, InvalidInputError


def parse_document(data: Any) -> SetDocument:
    if not isinstance(data, dict):
        raise InvalidInputError("A set document is an object with keys such as title, scenarios and history.")
    data = _to_spreadsheet_precision(data)
    try:
        document, findings = SetDocument.model_validate(data), []
    except ValidationError as error:
        document, findings = _valid_sections(data), findings_from(error.errors(), SetDocument)
    for check in CHECKS:
        try:
            findings.extend(check(document))
        except AttributeError as error:
            # The check needs a section that is already reported as invalid.
            if error.obj is not document or error.name not in SetDocument.model_fields:
                raise
    if findings:
        raise InvalidInputError.of(findings[:MAX_FINDINGS])
    return document


def _to_spreadsheet_precision(value: Any) -> Any:
    """Excel keeps 15 significant digits. Holding no more lets a set pass through a workbook with its hash intact."""
    if isinstance(value, dict):
        return {key: _to_spreadsheet_precision(member) for key, member in value.items()}
    if isinstance(value, list):
        return [_to_spreadsheet_precision(member) for member in value]
    return float(f"{value:.15g}") if isinstance(value, float) else value


def _valid_sections(data: dict[str, Any]) -> SetDocument:
    """A document that lacks its invalid top-level keys, so that the others can still be checked against each other."""
    partial = SetDocument.model_construct()  # type: ignore[call-arg]
    for name in SetDocument.model_fields.keys() & data.keys():
        try:
            SetDocument.__pydantic_validator__.validate_assignment(partial, name, data[name])
        except ValidationError:
            vars(partial).pop(name, None)
    if "scenarios" not in vars(partial) and isinstance(scenarios := data.get("scenarios"), dict) and scenarios:
        vars(partial)["scenarios"] = {str(name): _valid_or_plain(each) for name, each in scenarios.items()}
    return partial


def _valid_or_plain(scenario: Any) -> Scenario:
    """The scenario, or a stand-in if it is invalid, so that checks which need only its name can still run."""
    try:
        return Scenario.model_validate(scenario)
    except ValidationError:
        return Scenario(gdp_per_capita_growth_pct=0.0)


def _horizon(document: SetDocument) -> Iterator[Finding]:
    if not 0 < document.horizon_year - document.base_year <= MAX_HORIZON_YEARS:
        yield Finding(f"The horizon must be 1 to {MAX_HORIZON_YEARS} years after the base year.", "horizon_year")


def _default_scenario(document: SetDocument) -> Iterator[Finding]:
    if document.default_scenario not in document.scenarios:
        yield Finding("No such scenario.", "default_scenario", choices=tuple(document.scenarios))


def _repeated_rows(document: SetDocument) -> Iterator[Finding]:
    for path, _, table in leaves(document):
        if isinstance(table, Table):
            columns = table.rows[0].key
            counts = Counter(tuple(getattr(row, column) for column in columns) for row in table.rows)
            for values in (values for values, count in counts.items() if count > 1):
                key = ", ".join(f"{column} {value}" for column, value in zip(columns, values, strict=True))
                yield Finding(f"More than one row has {key}.", dotted(path))


def _history(document: SetDocument) -> Iterator[Finding]:
    rows, base_year = document.history.rows, document.base_year
    base = next((row for row in rows if row.year == base_year), None)
    for column in ("cars_per_capita", "adult_share"):
        if getattr(base, column, None) is None:
            yield Finding(f"No {column} for the base year, {base_year}.", "history")
    for column in GROWTH_OF:
        known = {row.year for row in rows if getattr(row, column) is not None}
        if known and (gaps := sorted(set(range(base_year, max(*known, base_year) + 1)) - known)):
            yield Finding(f"No {column} for {', '.join(map(str, gaps))}.", "history")


def _adult_shares(document: SetDocument) -> Iterator[Finding]:
    last = max(row.year for row in document.adult_shares.rows)
    if last < document.horizon_year:
        yield Finding(f"No adult share for {last + 1} to {document.horizon_year}.", "adult_shares")


def _base_cars(document: SetDocument) -> Iterator[Finding]:
    if document.base_cars is not None and document.population is None:
        yield Finding("A count of cars needs the population.", "base_cars")


CHECKS: tuple[Callable[[SetDocument], Iterator[Finding]], ...] = (
    _horizon,
    _default_scenario,
    _repeated_rows,
    _history,
    _adult_shares,
    _base_cars,
    population.errors,
    national.errors,
    geography.errors,
    census.errors,
    area_ownership.errors,
    vehicle_classes.errors,
    household_model.errors,
    licences.errors,
    fleet.errors,
    travel.errors,
    allocation.errors,
    tolerances.errors,
)
