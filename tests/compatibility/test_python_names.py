"""Every module of a release, with its public functions and classes, can still be imported."""

from importlib import import_module
from pathlib import Path

import pytest

from motoka.moved import MOVES
from motoka.store.version_store import VersionStore

# Their work is now done by the declarations of the tables, and nothing stands in their place.
REMOVED = {
    "motoka.api.routes.fleet": "fleet travel",
    "motoka.api.routes.licences": "licences",
    "motoka.api.routes.national_extras": (
        "vehicle_classes national_models evidence_parameters evidence_fit evidence_backtest"
    ),
    "motoka.api.routes.ownership": "control_totals all_control_totals national regions region districts district",
    "motoka.forecast.evidence": "evidence_tables",
    "motoka.forecast.fleet.rows": "labelled with_optional_labels table_name",
    "motoka.forecast.licences": "licence_tables",
    "motoka.forecast.national_extras": "national_extra_tables",
    "motoka.forecast.vehicle_classes": "vehicle_class_tables",
    "motoka.web.views.forecast": "yearly_grid",
    "motoka.web.views.topics": "Level",
}


@pytest.mark.parametrize(
    "listing", sorted(Path(__file__).parent.glob("python-names-*.txt")), ids=lambda path: path.stem
)
def test_every_released_name_can_be_imported(listing):
    gone = {}
    for module, *names in map(str.split, listing.read_text().splitlines()):
        imported = import_module(module)
        if missing := [name for name in names if not hasattr(imported, name)]:
            gone[module] = " ".join(missing)
    assert gone == REMOVED


def test_an_old_name_is_the_same_object_as_the_new():
    from motoka.forecast.allocation.run import allocate
    from motoka.store.shelf import Shelf

    assert Shelf is VersionStore
    assert allocate is import_module("motoka.analysis.allocation.run").allocate


def test_every_move_leads_somewhere():
    for target in MOVES.values():
        module, _, name = target.partition(":")
        assert hasattr(import_module(f"motoka.{module}"), name or "__file__")


@pytest.mark.parametrize(
    "module", ["motoka.nothing", "motoka.forecast.allocation.nothing", "motoka.store.shelf.nothing"]
)
def test_a_module_that_never_existed_is_still_an_error(module):
    with pytest.raises(ModuleNotFoundError):
        import_module(module)
