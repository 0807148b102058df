import json

import pytest

from motoka.assumptions.validation import parse_document
from motoka.common.tabular import Tabular
from motoka.store.frozen import freeze
from motoka.store.recomputation import recomputation_fault


@pytest.fixture
def stored(rr394):
    frozen = freeze(parse_document(rr394))
    return frozen.version_columns["content"], frozen.result_rows


def without_last_column(row):
    table = Tabular.from_json(row["content"])
    return row | {"content": Tabular(table.columns[:-1], [cells[:-1] for cells in table.rows]).to_json()}


def test_a_version_is_held_only_to_the_tables_and_columns_that_it_stored(stored):
    document, rows = stored
    earlier = [without_last_column(row) for row in rows if row["table_name"] != "parameters"]
    assert recomputation_fault(document, earlier, "1") is None


def test_a_stored_column_that_is_no_longer_computed_is_a_fault(stored):
    document, rows = stored
    renamed = [row | {"content": row["content"].replace('"saturation"', '"ceiling"')} for row in rows]
    assert "other results" in recomputation_fault(document, renamed, "1")


def test_a_missing_scenario_is_a_fault(stored):
    document, rows = stored
    assert "low" in json.loads(document)["scenarios"]
    assert "national (low)" in recomputation_fault(document, [row for row in rows if row["scenario"] != "low"])


def test_a_version_of_an_unknown_engine_is_reported(stored):
    assert "not recomputed, as it was made by engine 99" in recomputation_fault(*stored, "99")
