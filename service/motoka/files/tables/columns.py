"""The columns that a row model asks for, and the headings that people give them."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal, get_args, get_origin

from pydantic import AliasChoices, BaseModel
from pydantic.fields import FieldInfo

from motoka.common.schema import alternatives, declared
from motoka.files.sheets.grid import Raw, as_text

LONGEST_HEADING = 200
# What a spreadsheet makes of it when it opens a CSV file in the wrong encoding.
GARBLED_BYTE_ORDER_MARK = "\ufeff".encode().decode("cp1252")
FOOTNOTE_MARK = re.compile(r"\([1-9][0-9]?\)|[¹²³⁴⁵⁶⁷⁸⁹*†]+$")
REGION_HEADINGS = ("region_code", "regc", "region", "region_name", "regional_council", "regional_council_area")
DISTRICT_HEADINGS = (
    *("district_code", "ta_code", "district", "ta", "district_name", "ta_name"),
    *("territorial_authority", "territorial_authority_area"),
)
AREA_HEADINGS = ("area_code", "area", "area_name")
# Other headings for a field, best first. The field's own name beats them all.
SYNONYMS: dict[str, tuple[str, ...]] = {
    "region_code": (*REGION_HEADINGS, *AREA_HEADINGS),
    "district_code": (*DISTRICT_HEADINGS, *AREA_HEADINGS),
    "area_code": (*AREA_HEADINGS, *DISTRICT_HEADINGS, *REGION_HEADINGS),
    "name": ("area_name", "region_name", "district_name", "ta_name"),
    "year": ("time_period", "year_at_30_june", "forecast_year"),
    "variant": ("projection", "scenario"),
    "population": (
        *("population_at_30_june", "estimated_resident_population", "estimated_population", "projected_population"),
        *("resident_population", "estimated_resident_population_at_30_june", "pop", "totpop", "erp"),
    ),
    "households": ("hh", "hhs", "hhld", "hhlds", "tothh", "total_hh", "hh_total"),
    "zone": ("zone_id", "zone_code", "zone_number", "taz", "sa2_code", "zone_no", "taz_id", "z"),
    "households_0": ("households_0_vehicles", "0_cars", "0_vehicles", "no_car", "no_vehicle"),
    "households_1": ("households_1_vehicle", "1_car", "1_vehicle"),
    "households_2": ("households_2_vehicles", "2_cars", "2_vehicles"),
    "households_3_plus": ("households_3_plus_vehicles", "3_plus_cars", "3_plus_vehicles"),
    "cars_per_capita": ("cars_per_person", "cars_per_head"),
    "gdp_per_capita": tuple(f"{real}gdp_per_{head}" for real in ("", "real_") for head in ("capita", "head", "person")),
    "car_price_index": ("real_car_price_index", "car_price", "car_prices", "real_car_price"),
    # dBase allows ten characters.
    "base_households_0": ("base_households_0_vehicles", "base_hh_0"),
    "base_households_1": ("base_households_1_vehicle", "base_hh_1"),
    "base_households_2": ("base_households_2_vehicles", "base_hh_2"),
    "base_households_3_plus": ("base_households_3_plus_vehicles", "base_hh_3_plus", "base_hh_3p"),
}
# Figures in these units add up from row to row.
COUNT_UNITS = ("households", "people", "cars", "vehicles")
# Fields whose values users make up, so that a total's label cannot be told from a list of valid ones.
LABEL_FIELDS = ("zone", "category")
# Fields that tell rows apart even where a table may leave them out.
GROUP_FIELDS = ("year", "scenario", "area_code", "model")


def words(cell: Raw) -> list[str]:
    """Without case, macrons, punctuation or footnote marks."""
    text = FOOTNOTE_MARK.sub("", as_text(cell)[:LONGEST_HEADING].removeprefix(GARBLED_BYTE_ORDER_MARK))
    text = unicodedata.normalize("NFKD", text).casefold().replace("+", " plus ").replace("%", " pct ")
    return re.findall(r"[^\W_]+", re.sub("['\u2019\u0300-\u036f]", "", text))


def fold(cell: Raw) -> str:
    return "".join(words(cell))


@dataclass(frozen=True)
class ExpectedColumn:
    """One field of a row model, or one setting of a document."""

    name: str
    kind: type
    unit: str | None = None
    required: bool = False
    choices: tuple[Any, ...] = ()
    pattern: str | None = None
    aliases: tuple[str, ...] = ()

    @classmethod
    def of(cls, name: str, field: FieldInfo, annotation: Any = None) -> "ExpectedColumn":
        kinds = alternatives(annotation or field.annotation)
        choices = tuple(choice for kind in kinds if get_origin(kind) is Literal for choice in get_args(kind))
        kind = next((kind for kind in (str, float, int, bool) if kind in [*kinds, *map(type, choices)]), str)
        pattern = next((rule.pattern for rule in field.metadata if getattr(rule, "pattern", None)), None)
        alias = field.validation_alias
        aliases = tuple(a for a in (alias.choices if isinstance(alias, AliasChoices) else [alias]) if type(a) is str)
        return cls(name, kind, declared(field, "unit"), field.is_required(), choices, pattern, aliases)

    @property
    def is_number(self) -> bool:
        return self.kind in (int, float)

    @cached_property
    def headings(self) -> list[str]:
        """Folded, best first. A heading may end with the field's unit, but with no other."""
        names = (self.name, *self.aliases, *SYNONYMS.get(self.name, ()))
        if self.unit in COUNT_UNITS:
            names += tuple(form.format(self.name) for form in ("total {}", "{} total", "number of {}", "all {}"))
        return list(dict.fromkeys(fold(name + unit) for name in names for unit in ("", f" {self.unit or ''}")))


@dataclass(frozen=True)
class Shape:
    """What a row model asks of a table."""

    fields: dict[str, ExpectedColumn]
    key: tuple[str, ...]
    """The fields that no two rows may share, where the model says."""

    @classmethod
    def of(cls, row_model: type[BaseModel]) -> "Shape":
        fields = {name: ExpectedColumn.of(name, field) for name, field in row_model.model_fields.items()}
        key = getattr(row_model, "key", ())
        return cls(fields, key if isinstance(key, tuple) else ())

    @cached_property
    def measures(self) -> list[ExpectedColumn]:
        """The figures, as against the fields that say what they are figures of."""
        return [f for f in self.fields.values() if f.is_number and f.name not in self.key and f.unit != "year"]

    @cached_property
    def counts(self) -> list[str]:
        """The measures that add up from row to row."""
        return [measure.name for measure in self.measures if measure.unit in COUNT_UNITS]

    @cached_property
    def identifiers(self) -> tuple[str, ...]:
        """The fields that say what a row is of."""
        named = (f for f in self.fields.values() if (f.required or f.name in GROUP_FIELDS) and f not in self.measures)
        return self.key or tuple(field.name for field in named)

    def has_heading(self, cell: Raw) -> bool:
        heading = fold(cell)
        return any(heading in field.headings for field in self.fields.values())

    def is_choice(self, cell: Raw) -> bool:
        """Whether some field lists this among its valid values."""
        return any(fold(str(choice)) == fold(cell) for field in self.fields.values() for choice in field.choices)

    def measure_called(self, cell: Raw) -> ExpectedColumn | None:
        heading = fold(cell)
        return next((measure for measure in self.measures if heading in measure.headings), None)
