import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays

from motoka.models.rounding import apportion
from motoka.models.zones import furness as module
from motoka.models.zones.furness import furness
from motoka.models.zones.whole_numbers import round_table


def test_matches_alternate_scaling_of_rows_and_columns():
    seed = np.random.default_rng(1).uniform(1, 9, (6, 4))
    rows, columns = np.array([10.0, 20, 30, 40, 50, 60]), np.array([15.0, 70, 85, 40])
    expected = seed.copy()
    for _ in range(500):
        expected *= (rows / expected.sum(axis=1))[:, None]
        expected *= columns / expected.sum(axis=0)
    assert furness(seed, rows, columns).fitted == pytest.approx(expected, abs=1e-5)


def test_reports_a_margin_that_is_not_met(monkeypatch):
    monkeypatch.setattr(module, "MAX_ITERATIONS", 1)
    fit = furness(np.array([[9.0, 1], [1, 9]]), np.array([50.0, 50]), np.array([90.0, 10]))
    assert not fit.converged
    assert fit.column_gap == pytest.approx(np.abs(fit.fitted.sum(axis=0) - [90, 10]).max())


COUNTS = st.sampled_from([0, 0, 1, 2, 7, 300, 10**6])


@settings(max_examples=150, derandomize=True, deadline=None)
@given(
    arrays(np.int64, st.tuples(st.integers(1, 12), st.just(5)), elements=COUNTS), arrays(np.int64, 4, elements=COUNTS)
)
def test_whole_numbers_keep_both_margins_and_stay_within_one(table, mix):
    rows = table[:, 0]
    columns = apportion(rows.sum(), mix + 1e-9)
    fit = furness(table[:, 1:].astype(float), rows.astype(float), columns.astype(float))
    whole = round_table(fit.fitted, rows, columns)
    assert fit.converged
    assert whole.sum(axis=1).tolist() == rows.tolist()
    assert whole.sum(axis=0).tolist() == columns.tolist()
    assert whole.min() >= 0
    assert np.abs(whole - fit.fitted).max() <= 1
