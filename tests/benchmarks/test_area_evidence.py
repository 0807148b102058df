import pytest

from benchmarks.accuracy import area_evidence as evidence
from motoka.assumptions.bundled import load_bundled


@pytest.mark.parametrize("build", [evidence.hindcast_table, evidence.variants_table])
def test_the_page_has_todays_tables(build):
    assert build() in evidence.PAGE.read_text(encoding="utf-8"), "run python -m benchmarks.accuracy.area_evidence"


def test_the_sets_estimated_responses_follow_from_its_data():
    held = load_bundled("nz").area_ownership
    assert held.running_cost_response.elasticity == pytest.approx(evidence.fuel_elasticity()[0], abs=5e-4)
    drift = evidence.district_trends().loc["urban_drift"].mean()
    assert held.urban_drift.coefficient == pytest.approx(drift, abs=5e-4)


def test_cross_tables_are_recovered_from_margins_where_the_truth_is_known(shared):
    found = evidence.us_recovery(shared / "data")
    for split in ("size", "income"):
        assert found[split]["mean_points"] < found[split]["if_all_alike"] / 2
