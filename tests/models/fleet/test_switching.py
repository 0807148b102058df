import numpy as np
import pytest

from motoka.models.fleet.switching import matrix_at, purchases, shifted_years

# Whorf's tables 2 and 3: small, intermediate and large cars, then first-time buyers.
YEARS = np.array([1970.0, 1974.0])
MATRICES = np.array(
    [
        [[0.6153, 0.2209, 0.1638], [0.2720, 0.4194, 0.3086], [0.1842, 0.1680, 0.6478], [0.6298, 0.2398, 0.1304]],
        [[0.8480, 0.1122, 0.0398], [0.5996, 0.2522, 0.1482], [0.3583, 0.1295, 0.5121], [0.9482, 0.0362, 0.0155]],
    ]
)


@pytest.mark.parametrize(
    ("year", "fleet_the_year_before", "sales"),
    [(1970, [23.4, 17.8, 58.8], [30.7, 23.0, 46.3]), (1974, [28.0, 21.3, 50.7], [55.6, 14.7, 29.6])],
)
def test_the_printed_matrices_give_the_sales_of_whorfs_table_5(year, fleet_the_year_before, sales):
    shares = purchases(matrix_at(year, YEARS, MATRICES), np.array(fleet_the_year_before))
    assert 100 * shares == pytest.approx(sales, abs=1.2)


def test_first_time_buyers_take_the_last_row():
    assert purchases(MATRICES[0], np.ones(3), first_time_share=1) == pytest.approx(MATRICES[0, 3])


def test_the_trend_carries_on_and_rows_stay_shares():
    small = [matrix_at(year, YEARS, MATRICES)[2, 0] for year in (1960, 1970, 1972, 1974, 1990)]
    assert small == sorted(small)
    assert matrix_at(5000, YEARS, MATRICES).sum(axis=1) == pytest.approx(1)


def test_prices_on_their_trend_shift_nothing():
    years = np.arange(1970.0, 1975)
    assert shifted_years(years, 1.03 ** np.arange(5), 3, weight=0.3) == pytest.approx(years)


def test_the_1974_price_rise_brings_later_years_forward():
    weighted = 39.0 * 1.03 + (59.1 - 39.0 * 1.03) * 0.25
    shifted = shifted_years(np.array([1973.0, 1974.0]), np.array([1, 59.1 / 39.0]), 3, weight=0.25)
    assert 39.0 * 1.03 ** (shifted[1] - 1973) == pytest.approx(weighted)
