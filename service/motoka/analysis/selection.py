"""Which frozen table a request means, and which of its rows."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from motoka.analysis.growth import reindexed, with_growth
from motoka.common.schema import printable
from motoka.common.tabular import SCENARIO_COLUMN, Tabular
from motoka.common.years import parse_years
from motoka.errors import InvalidInputError, NotFoundError
from motoka.forecast.tables.declaration import ResultTable
from motoka.forecast.tables.ownership import growth_columns
from motoka.forecast.tables.registry import breakdowns


@dataclass(frozen=True)
class RowSource:
    table: ResultTable
    area: str | None = None
    area_field: str = "area"
    """What the request calls the area, for an error to name."""
    segment: str | None = None
    growth_from: int | None = None
    index_year: int | None = None

    @classmethod
    def of(
        cls,
        whole: ResultTable,
        by: str | None = None,
        segment: str | None = None,
        area: str | None = None,
        area_field: str = "area",
        growth_from: int | None = None,
        index_year: int | None = None,
    ) -> "RowSource":
        """`whole`, or the breakdown of it that the selectors ask for."""
        table = breakdowns(whole, segment)[by or "segment"] if by or segment else whole
        columns = table.row.model_fields
        if area is not None and "area_code" not in columns:
            parts = breakdowns(whole, segment)
            kinds = [kind for kind, part in parts.items() if "area_code" in part.row.model_fields]
            raise InvalidInputError("To choose an area, say which kind it is.", field="by", choices=kinds)
        chosen = segment or (None if by == "segment" else "cars")
        return cls(table, area, area_field, chosen if "segment" in columns else None, growth_from, index_year)

    @property
    def suffix(self) -> str:
        """What a download's name says after the name of its route."""
        words = (["by", self.table.by] if self.table.by else []) + ([self.segment] if self.segment else [])
        return "".join(f"-{word}" for word in words).replace("_", "-")

    def select(self, stored: Tabular, years: str | None, forecast_years: range) -> Tabular:
        """The rows asked for, from one scenario's table as it is stored.

        Args:
            stored: The whole table.
            years: The `years` selector, as the caller wrote it.
            forecast_years: From the version's base year to its horizon.
        """
        table = stored
        if self.area is not None:
            table = table.where({"area_code": [find_area(stored, self.area, self.area_field)]})
        if self.segment:
            if self.segment not in (held := stored.distinct("segment")):
                raise NotFoundError(f"This set has no such figures for {self.segment}.", field="segment", choices=held)
            table = table.where({"segment": [self.segment]})
        if not self.table.is_forecast:
            if years is not None:
                message = "This table is about the past, so forecast years cannot select from it."
                raise InvalidInputError(message, field="years")
            return table
        available = {*forecast_years, *stored.distinct("year")}
        usual = forecast_years if self.table.starts_at_base_year else available
        chosen = table.where({"year": usual if years is None else parse_years(years, available)})
        if self.growth_from is not None:
            start = table.where({"year": parse_years(str(self.growth_from), available, "growth_from")})
            chosen = with_growth(chosen, start, growth_columns(self.table.row))
        if self.index_year is not None:
            chosen = reindexed(
                chosen, table.where({"year": parse_years(str(self.index_year), available, "index_year")})
            )
        return chosen


def find_area(table: Tabular, asked: str, field: str) -> str:
    """The code of one of a table's areas, given in any letter case or by another of its names."""
    if asked in (held := table.distinct("area_code")):
        return asked
    codes: Mapping[str, str] = {code.upper(): code for code in held}
    name = table.area_aliases.get(asked.upper(), asked.upper())
    if name not in codes:
        hint = " Codes keep their leading zeros." if asked.lstrip("0") in (code.lstrip("0") for code in codes) else ""
        raise NotFoundError(f"No area here is called '{printable(asked, 40)}'.{hint}", field=field, choices=codes)
    return codes[name]


def stack_scenarios(tables: Mapping[str, Tabular]) -> Tabular:
    """Several scenarios' rows in one table, each with its `scenario`."""
    labelled = [table.with_columns([SCENARIO_COLUMN], [[name]] * len(table.rows)) for name, table in tables.items()]
    sources = {}
    for column in labelled[0].sources:
        texts = {name: table.sources[column] for name, table in tables.items()}
        differ = len(set(texts.values())) > 1
        sources[column] = (
            "\n".join(f"{name}: {text}" for name, text in texts.items()) if differ else labelled[0].sources[column]
        )
    return replace(labelled[0], rows=[row for table in labelled for row in table.rows], sources=sources)
