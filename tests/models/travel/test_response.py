import numpy as np
import pytest

from motoka.models.travel.response import lagged_response


def test_a_lasting_rise_builds_in_equal_steps_from_the_short_run_to_the_long():
    response = lagged_response(np.array([1, 1.1, 1.1, 1.1, 1.1, 1.1]), -0.1, -0.4, years_to_long_run=3)
    assert np.log(response) / np.log(1.1) == pytest.approx([0, -0.1, -0.2, -0.3, -0.4, -0.4])


def test_a_one_year_spike_wears_off():
    response = lagged_response(np.array([1, 2, 1, 1, 1.0]), -0.1, -0.3, years_to_long_run=2)
    assert response == pytest.approx([1, 2**-0.1, 2**-0.1, 2**-0.1, 1])
