import pytest

from motoka.assumptions.validation import parse_document
from motoka.errors import InvalidInputError
from tests.support.fleet import edited

TRAVEL = edited()["travel"]
NO_ENERGY = {"segment": "cars", "fuel": "petrol", "year_of_manufacture": 1990}


def without(table, **cells):
    return {f"travel.{table}.rows": [row for row in TRAVEL[table]["rows"] if not cells.items() <= row.items()]}


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"fleet": None}, "travel", "computed from the fleet"),
        (without("distance_by_age", segment="cars"), "travel.distance_by_age", "No rows for cars"),
        (without("fuel_economy", fuel="hybrid"), "travel.fuel_economy", "hybrid cars"),
        (without("base_travel", fuel="diesel"), "travel.base_travel", "diesel cars"),
        ({"travel.fuel_economy.rows": [NO_ENERGY]}, "travel.fuel_economy", "petrol cars of 1990"),
        ({"travel.prices.petrol_nzd_per_litre": 0.5}, "travel.prices.petrol_nzd_per_litre", "$0.81"),
        ({"travel.scenario_levers": {"tax": {"reason": "A test."}}}, "travel.scenario_levers.tax", "No such scenario"),
        (
            {"travel.public_transport_response": None, "travel.levers.public_transport_growth_pct": 2},
            "travel.levers.public_transport_growth_pct",
            "needs an elasticity",
        ),
        (
            {"travel.regional_distance.rows": [{"region_code": "77", "relative_distance": 1}]},
            "travel.regional_distance",
            "code 77",
        ),
    ],
)
def test_faulty_travel_is_refused_with_its_field_and_cause(changes, field, words):
    with pytest.raises(InvalidInputError) as refusal:
        parse_document(edited(changes))
    assert any(finding.field == field and words in finding.message for finding in refusal.value.findings)
