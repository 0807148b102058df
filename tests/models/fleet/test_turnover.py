import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from motoka.models.fleet.turnover import draw, turn_over


def enter_first_cell(year, stock):
    return np.eye(stock.size)[0]


def test_entries_are_growth_plus_scrappage():
    turnover = turn_over(np.array([600, 400]), np.array([1000, 1050]), np.tile([0.1, 0.25], (2, 1)), enter_first_cell)
    assert turnover.scrapped[1].tolist() == [60, 100]
    assert turnover.entries[1].tolist() == [210, 0]
    assert turnover.stock[1].tolist() == [750, 300]


def test_a_sharp_fall_stops_entries_and_scraps_the_likeliest_first():
    turnover = turn_over(np.array([500, 500]), np.array([1000, 380]), np.tile([0.1, 0.19], (2, 1)), enter_first_cell)
    assert turnover.entries.sum() == 0
    # The second hazard is twice the first, so survival s and s squared must average 0.38: s = 0.505.
    assert turnover.stock[1].tolist() == [252, 128]


def test_small_cells_are_scrapped_at_their_rate():
    turnover = turn_over(np.ones(1000, dtype=int), np.array([1000, 1000]), np.full((2, 1000), 0.1), enter_first_cell)
    assert turnover.scrapped.sum() == 100


def test_a_draw_takes_no_more_than_there_is():
    assert draw(np.array([3, 0, 4]), np.full(3, 0.5), 99).tolist() == [3, 0, 4]


@settings(max_examples=100, deadline=None)
@given(
    cells=st.lists(st.tuples(st.integers(0, 10**7), st.floats(0, 1)), min_size=1, max_size=8),
    later=st.lists(st.integers(1, 10**8), min_size=1, max_size=5),
)
def test_identities_hold_for_any_path_of_totals(cells, later):
    opening, chances = (np.array(column) for column in zip(*cells, strict=True))
    totals = np.array([opening.sum(), *later])
    turnover = turn_over(opening, totals, np.tile(chances, (len(totals), 1)), lambda year, stock: np.ones(stock.shape))
    assert turnover.stock.sum(axis=1).tolist() == totals.tolist()
    assert np.array_equal(np.diff(turnover.stock, axis=0), (turnover.entries - turnover.scrapped)[1:])
    assert min(turnover.entries.min(), turnover.scrapped.min()) >= 0
    assert np.all(turnover.scrapped[1:] <= turnover.stock[:-1])
