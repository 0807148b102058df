"""The exchange formats of scenario modellers (IAMC) and of statistical agencies (SDMX-CSV 2.0)."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain

from motoka.assumptions.parts.regional import NATION_CODE, NATION_NAME
from motoka.common.limits import MAX_SDMX_FIGURES
from motoka.common.tabular import Cell, Column, Provenance, Tabular
from motoka.errors import InvalidInputError
from motoka.files.formats.plain import csv_bytes

# Both formats have places of their own for these.
PLACED = ("scenario", "area_code", "year")


@dataclass(frozen=True)
class Observation:
    scenario: str
    area_code: str
    area_name: str
    year: int
    segment: tuple[str, ...]
    measure: Column
    value: Cell


def write_iamc(table: Tabular, provenance: Provenance) -> bytes:
    """The model's name carries the provenance: pyam will not combine data sets whose extra columns differ."""
    model = f"Motoka {provenance.set} v{provenance.version} {provenance.content_hash}"
    series: dict[tuple[str, str, str, str | None], dict[int, Cell]] = {}
    for seen in _observations(table, provenance.scenario):
        region = NATION_NAME if seen.area_code == NATION_CODE else f"{seen.area_name} ({seen.area_code})"
        variable = "|".join([seen.measure.name, *seen.segment])
        series.setdefault((seen.scenario, region, variable, seen.measure.unit), {})[seen.year] = seen.value
    years = sorted({year for values in series.values() for year in values})
    header: list[Cell] = ["Model", "Scenario", "Region", "Variable", "Unit", *years]
    rows = ([model, *key, *map(values.get, years)] for key, values in series.items())
    return csv_bytes(chain([header], rows))


def write_sdmx_csv(table: Tabular, provenance: Provenance) -> bytes:
    """One observation a row. Tables with the same dimensions share a dataflow.

    The area's name goes too, since pysdmx reads both region 01 and district 001 as 1.
    """
    figures = len(table.rows) * sum(column.unit is not None for column in table.columns)
    if "scenario" in table.names and figures > MAX_SDMX_FIGURES:
        message = f"That is {figures:,} lines, and the limit is {MAX_SDMX_FIGURES:,}. Ask for fewer scenarios or years."
        raise InvalidInputError(message, field="format")
    dimensions = [name.upper() for name in _segment_columns(table)]
    flow = "_".join(["FORECAST", *(["BY"] if dimensions else []), *dimensions])
    header = ["STRUCTURE", "STRUCTURE_ID", "ACTION", "FREQ", "SCENARIO", "REF_AREA", *dimensions, "MEASURE"]
    header += ["TIME_PERIOD", "OBS_VALUE", "UNIT_MEASURE", "SET", "VERSION", "CONTENT_HASH", "AREA_NAME"]
    start: list[Cell] = ["dataflow", f"MOTOKA:{flow}(1.0)", "I", "A"]
    end: list[Cell] = [provenance.set, provenance.version, provenance.content_hash]
    rows = (
        [
            *start,
            o.scenario,
            o.area_code,
            *o.segment,
            o.measure.name,
            o.year,
            o.value,
            o.measure.unit,
            *end,
            o.area_name,
        ]
        for o in _observations(table, provenance.scenario)
    )
    return csv_bytes(chain([header], rows), "utf-8")


def _segment_columns(table: Tabular) -> list[str]:
    """The identifiers that tell rows of one area and year apart, such as fuel or age."""
    return [name for name in table.identifiers if name not in PLACED and table.distinct(name) not in ([], [None])]


def _observations(table: Tabular, scenario: str) -> Iterator[Observation]:
    if "year" not in table.names:
        message = "This table is not a time series."
        raise InvalidInputError(message, field="format", choices=("json", "csv", "xlsx"))
    segments = _segment_columns(table)
    measures = [column for column in table.columns if column.unit is not None and column.name != "year"]
    for row in table.each_record():
        code = row.get("area_code") or NATION_CODE
        area_name = NATION_NAME if code == NATION_CODE else row.get("area_name") or code
        segment = tuple("all" if row[name] is None else str(row[name]) for name in segments)
        for measure in measures:
            if row[measure.name] is not None:
                yield Observation(
                    row.get("scenario", scenario), code, area_name, row["year"], segment, measure, row[measure.name]
                )
