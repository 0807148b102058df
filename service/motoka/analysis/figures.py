"""The figures that a diff follows, gathered from a forecast's tables into one frame."""

from collections.abc import Mapping

import pandas as pd

from motoka.assumptions.parts.regional import NATION_CODE, NATION_NAME
from motoka.common.tabular import Tabular
from motoka.forecast.tables.registry import TABLES

MEASURES = {name: table.compared for name, table in TABLES.items() if table.compared}
"""What is compared, by table."""
KEY = ["area_code", "year", "measure"]


def figures_of(tables: Mapping[str, Tabular]) -> pd.DataFrame:
    """By area, year and measure: its `value`, whether that is `whole`, its `area_name`, and the `table` it is from."""
    frames = [_long(name, tables[name]) for name in MEASURES if name in tables and tables[name].rows]
    figures = pd.concat(frames, ignore_index=True).dropna(subset="value").set_index(KEY)
    return figures[~figures.index.duplicated()]


def _long(name: str, table: Tabular) -> pd.DataFrame:
    measures = [measure for measure in MEASURES[name] if measure in table.names]
    wide = pd.DataFrame(table.rows, columns=table.names, dtype=object)
    labels = {"area_code": NATION_CODE, "area_name": NATION_NAME, "segment": "cars"}
    wide = wide.assign(**{column: label for column, label in labels.items() if column not in wide})
    long = wide.loc[wide.index.repeat(len(measures)), [*labels, "year"]].astype({"year": int})
    cells = wide[measures].to_numpy().ravel().tolist()
    # A bare name means cars, as it does in the forecasts.
    prefixes = {segment: "" if segment == "cars" else f"{segment}_" for segment in set(wide["segment"])}
    return long.drop(columns="segment").assign(
        measure=[prefixes[segment] + measure for segment in wide["segment"] for measure in measures],
        value=pd.array(cells, dtype="float64"),
        whole=[isinstance(cell, int) for cell in cells],
        table=name,
    )
