"""Which frozen table a request means, and which of its rows."""

from collections.abc import Mapping
from dataclasses import dataclass

from motoka.common.schema import printable
from motoka.common.tabular import Tabular
from motoka.errors import InvalidInputError, NotFoundError
from motoka.forecast.tables.declaration import ResultTable
from motoka.forecast.tables.registry import breakdowns


@dataclass(frozen=True)
class RowSource:
    table: ResultTable
    area: str | None = None
    area_field: str = "area"
    """What the request calls the area, for an error to name."""
    segment: str | None = None

    @classmethod
    def of(
        cls,
        whole: ResultTable,
        by: str | None = None,
        segment: str | None = None,
        area: str | None = None,
        area_field: str = "area",
    ) -> "RowSource":
        """`whole`, or the breakdown of it that the selectors ask for."""
        parts = breakdowns(whole)
        table = parts[by or "segment"] if by or segment else whole
        columns = table.row.model_fields
        if area is not None and "area_code" not in columns:
            kinds = [kind for kind, part in parts.items() if "area_code" in part.row.model_fields]
            raise InvalidInputError("To choose an area, say which kind it is.", field="by", choices=kinds)
        if "segment" not in columns and segment not in (None, "cars"):
            raise InvalidInputError("Travel by area is for cars only.", field="segment", choices=["cars"])
        chosen = segment or (None if by == "segment" else "cars")
        return cls(table, area, area_field, chosen if "segment" in columns else None)

    @property
    def suffix(self) -> str:
        """What a download's name says after the name of its route."""
        words = (["by", self.table.by] if self.table.by else []) + ([self.segment] if self.segment else [])
        return "".join(f"-{word}" for word in words).replace("_", "-")

    def select(self, stored: Tabular, years: list[int] | None) -> Tabular:
        """The rows asked for, from one scenario's table as it is stored."""
        wanted: dict[str, list[str] | list[int]] = {}
        if self.area is not None:
            wanted["area_code"] = [find_area(stored, self.area, self.area_field)]
        if self.segment:
            if self.segment not in (held := stored.distinct("segment")):
                raise NotFoundError(f"This set has no such figures for {self.segment}.", field="segment", choices=held)
            wanted["segment"] = [self.segment]
        if years is not None and "year" in stored.names:
            wanted["year"] = years
        return stored.where(wanted)


def find_area(table: Tabular, asked: str, field: str) -> str:
    """The code of one of a table's areas, given in any letter case."""
    codes: Mapping[str, str] = {code.upper(): code for code in table.distinct("area_code")}
    if asked.upper() not in codes:
        hint = " Codes keep their leading zeros." if asked.lstrip("0") in (code.lstrip("0") for code in codes) else ""
        raise NotFoundError(f"No area here is called '{printable(asked, 40)}'.{hint}", field=field, choices=codes)
    return codes[asked.upper()]
