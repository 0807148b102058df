import json
import re

import pytest

from motoka.cli.what_if import apply_change
from motoka.errors import InvalidInputError

FUEL = "scenarios.medium.fuel_price_growth_pct"
EXCISE = "travel.levers.petrol_excise_cents_per_litre.2027=90"


def open_drafts(admin):
    return {row["id"] for row in admin.get("/v1/drafts").json()["rows"]}


def test_it_shows_what_moves_and_leaves_no_draft(motoka, admin):
    before = open_drafts(admin)
    done = motoka("what-if", f"{FUEL}.2027=10", f"{FUEL}.2028=0", "--years", "2026,2027", "--json")
    moved = {(row["year"], row["measure"]): row["change"] for row in json.loads(done.stdout)["rows"]}
    assert moved[2027, "vkt_million_km"] < 0
    assert {year for year, _ in moved} == {2027}
    assert (done.stderr, open_drafts(admin)) == ("", before)


def test_a_draft_is_kept_only_if_the_command_succeeds(motoka, admin):
    before = open_drafts(admin)
    refused = motoka("what-if", EXCISE, "--keep", "--area", "Otago", check=False)
    assert (refused.returncode, "WTSM" in refused.stderr, open_drafts(admin)) == (1, True, before)

    done = motoka("what-if", EXCISE, "--keep", "--area", "art")
    [draft_id] = open_drafts(admin) - before
    assert draft_id in done.stderr
    assert re.search(r"^ART +2065 +vkt_million_km", done.stdout, re.MULTILINE)
    admin.delete(f"/v1/drafts/{draft_id}").raise_for_status()


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ("efficiency_gain_pct=2", 2),
        ("efficiency_gain_pct.2030=2", {"2024": 1, "2030": 2}),
        ("efficiency_gain_pct={2030: 2}", {"2030": 2}),
        ("efficiency_gain_pct=null", None),
        ("electric_ruc_nzd_per_1000_km.2030=90", {"2024": 57, "2025": 76, "2030": 90}),
        ("hybrid_ruc_nzd_per_1000_km.2030=38", {"2030": 38}),
        ("reason=Budget 2027: excise = 90 cents", "Budget 2027: excise = 90 cents"),
    ],
)
def test_a_change_sets_one_field(nz, change, expected):
    apply_change(nz, f"travel.levers.{change}")
    assert nz["travel"]["levers"].get(change.split("=")[0].split(".")[0]) == expected


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ("travel.on_road.ratio", "FIELD=VALUE"),
        ("travel.on_road.ratio=1e999", "travel.on_road.ratio: NaN"),
        ("travel.on_road.ratios=null", "no such field"),
        ("history.rows.0=1", "--table"),
    ],
)
def test_a_change_that_cannot_be_made_is_refused(nz, change, words):
    with pytest.raises(InvalidInputError, match=words):
        apply_change(nz, change)


def test_a_lever_shows_in_its_own_area_under_its_own_cause(motoka):
    done = motoka("what-if", "scenarios.medium.area_levers.WTSM.density_growth_pct=1", "--area", "047", "--json")
    moved = {row["measure"]: row for row in json.loads(done.stdout)["rows"]}
    assert moved["household_vehicles"]["change"] < 0 < moved["households_0"]["change"]
    assert all(row["due_to_area_levers"] == row["change"] for row in moved.values())
