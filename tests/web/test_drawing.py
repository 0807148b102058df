"""The parts of a chart that are worked out and not only drawn."""

from itertools import pairwise
from types import SimpleNamespace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from motoka.common.tabular import Column, Tabular
from motoka.store.catalogue import read_catalogue
from motoka.store.version_store import VersionStore
from motoka.web.charts import BarChart
from motoka.web.drawing import draw
from motoka.web.drawing.style import spread
from motoka.web.grid import YEARS_ACROSS, grids_by_year
from motoka.web.views.districts import Districts, MapChoice


@given(st.lists(st.floats(0, 400), min_size=1, max_size=12))
def test_labels_never_overlap_or_leave_the_chart(wanted):
    places = spread(sorted(wanted), [20] * len(wanted), 400)
    assert all(upper - lower > 19.999 for lower, upper in pairwise(places))
    assert 9.999 < places[0] <= places[-1] < 390.001


def test_a_label_with_room_stays_beside_its_line():
    assert spread([50, 200, 204], [20, 20, 20], 400) == pytest.approx([50, 192, 212])


def test_many_years_are_split_among_tables_with_none_lost():
    table = Tabular((Column("year"), Column("cars", "cars")), [[year, year] for year in range(2023, 2066)])
    grids = grids_by_year(table)
    assert [int(column.heading) for grid in grids for column in grid[1:]] == list(range(2023, 2066))
    assert max(map(len, grids)) <= YEARS_ACROSS + 1


def test_a_version_without_centres_ranks_its_districts_in_place_of_a_map(engine):
    store, version = VersionStore(engine), read_catalogue(engine).current("nz")
    without = SimpleNamespace(table=store.table, document=lambda _: SimpleNamespace(regional=None))
    chart = Districts(without, version, MapChoice("vehicles_per_household", 2023)).chart
    assert isinstance(chart, BarChart)
    assert (len(chart.bars), chart.bars[-1].label) == (20, "Wellington City")
    assert b"Wellington City" in draw(chart, "narrow")
