import pandas as pd
import pytest

from motoka.assumptions.parts.history import SeriesLink
from motoka.models.linking import linked
from tests.support.national import bundled


def test_overlapping_links_compound():
    links = [
        SeriesLink(
            column="cars_per_capita", first_year=2000, last_year=last, old_value=2, new_value=new, reason="Test."
        )
        for last, new in ((2000, 4), (2001, 6))
    ]
    frame = pd.DataFrame({"cars_per_capita": 1.0, "gdp_per_capita": 5.0}, index=[2000, 2001, 2002])
    assert linked(frame, links).to_dict("list") == {"cars_per_capita": [6, 3, 1], "gdp_per_capita": [5, 5, 5]}


def test_the_recorded_links_give_table_a2(shared):
    table = pd.read_csv(shared / "reference/rr394_table_a2_adjustment.csv", index_col="year")
    joined = linked(
        pd.DataFrame({"cars_per_capita": table["licensed_000"]}), bundled("rr394").national.series_links.rows
    )
    assert list(joined["cars_per_capita"]) == pytest.approx(list(table["adjusted_000"]), abs=0.11)


def test_the_recorded_links_give_the_nz_history_from_its_sources(shared):
    table = pd.read_csv(shared / "reference/rr394_table_a3_fleet.csv", index_col="year").loc[:1999]
    register = pd.read_csv(shared / "reference/rr394_table_a2_adjustment.csv", index_col="year")["factor"]
    gdp = pd.read_csv(shared / "data/national/gdp_per_capita.csv", index_col="year")
    sources = pd.DataFrame(
        {
            "cars_per_capita": table["cars_000"] / table["population_000"] / register,
            "motorcycles_per_capita": table["motorcycles_000"] / table["population_000"],
            "gdp_per_capita": gdp["wdi_gdp_per_capita_2015_usd"],
        }
    ).dropna()
    history = bundled().history.frame().set_index("year").loc[sources.index, sources.columns].astype(float)
    assert linked(sources, bundled().national.series_links.rows).to_numpy() == pytest.approx(
        history.to_numpy(), rel=1e-4
    )
