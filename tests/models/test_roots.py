import numpy as np
from scipy.special import expit, logit

from motoka.models.roots import rising_root
from motoka.models.zones.furness import furness, furness_tables


def test_roots_are_found_far_out_in_the_flat_tails_of_a_curve():
    wanted = expit(np.linspace(-25, 12, 371))
    found = rising_root(lambda x: expit(x) - wanted, np.zeros(len(wanted)), 40)
    np.testing.assert_allclose(found, logit(wanted), atol=1e-9)


def test_a_root_out_of_reach_gives_the_nearer_limit():
    found = rising_root(lambda x: expit(x) - np.array([-0.5, 0.5, 1.5]), np.ones(3), 12)
    np.testing.assert_allclose(found, [-11, 0, 13], atol=1e-9)


def test_small_tables_are_fitted_as_the_furness_fits_them_even_where_plain_scaling_crawls():
    seeds = np.array([[[3.0, 1.0], [1.0, 2.0]], [[1.0, 1.0], [0.0, 1.0]], [[1.0, 2.0], [3.0, 4.0]]])
    rows, columns = np.array([[60.0, 40], [50, 50], [0, 9]]), np.array([[30.0, 70], [50, 50], [9, 0]])
    np.testing.assert_allclose(furness_tables(seeds, rows, columns), furness(seeds, rows, columns).fitted, atol=1e-5)
