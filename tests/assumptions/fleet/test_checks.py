import pytest

from motoka.assumptions.validation import parse_document
from motoka.errors import InvalidInputError
from tests.support.fleet import edited, switching

FLEET = edited()["fleet"]
MATRICES = switching()["fleet.switching"]["switching_matrices"]["rows"]


def without(table, **cells):
    rows = [row for row in FLEET[table]["rows"] if not cells.items() <= row.items()]
    return {f"fleet.{table}.rows": rows}


def matrices(rows):
    return switching() | {"fleet.switching.switching_matrices.rows": rows}


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        (without("fleet_stock", year_of_manufacture=2023), "fleet.fleet_stock", "made in 2022"),
        (without("fleet_stock", segment="light_commercial"), "fleet.fleet_stock", "segment light_commercial"),
        (without("entry_ages", origin="used_import"), "fleet.entry_ages", "origin used_import"),
        (
            {"fleet.fleet_fuels.rows": [{"segment": "cars", "fuel": "diesel", "vehicles": 4_000_000}]},
            "fleet.fleet_fuels",
            "more than the 3,509,955",
        ),
        (
            {"fleet.observed_exits.rows": [{"age_years": 1, "vehicles": 5, "scrapped": 6}]},
            "fleet.observed_exits.rows.0",
            "6 cannot be scrapped out of 5",
        ),
        ({"fleet.entries.electric_share_pct": {"2030": 50}}, "fleet.entries.electric_share_pct", "from 2024 too"),
        ({"fleet.entries.electric_share_pct": 101}, "fleet.entries.electric_share_pct", "0 to 100"),
        ({"fleet.scenario_entries": {"green": {}}}, "fleet.scenario_entries.green", "No such scenario"),
        ({"fleet.switching": switching()["fleet.switching"]}, "fleet.entries.diesel_share_pct", "one or the other"),
        (matrices(MATRICES[:5]), "fleet.switching.switching_matrices", "two or more years"),
        (matrices(MATRICES[1:]), "fleet.switching.switching_matrices", "no row for petrol"),
        (matrices([MATRICES[0] | {"petrol": 0.1}, *MATRICES[1:]]), "fleet.switching.switching_matrices", "sum to 0.5"),
    ],
)
def test_a_faulty_fleet_is_refused_with_its_field_and_cause(changes, field, words):
    with pytest.raises(InvalidInputError) as refusal:
        parse_document(edited(changes))
    assert any(finding.field == field and words in finding.message for finding in refusal.value.findings)
