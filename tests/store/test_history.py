from datetime import timedelta

import pytest
from sqlalchemy import exc, select, text

from motoka.assumptions.validation import parse_document
from motoka.common.hashing import canonical_json, hash_text
from motoka.store.audit import head_hash, recording, row_hash
from motoka.store.catalogue import read_catalogue
from motoka.store.frozen import freeze
from motoka.store.publishing import append_version, publish_bundled_sets, withdraw_version
from motoka.store.tables import HISTORY, audit_events
from motoka.store.verify import verify
from tests.support.history import store_a_receipt, tamper
from tests.support.processes import run_motoka
from tests.support.publishing import with_growth


@pytest.fixture
def history(engine):
    version = read_catalogue(engine).resolve("rr394")
    withdraw_version(engine, "admin", version, "A mistake.")
    store_a_receipt(engine, version)
    return engine


def faults(engine, recompute=False, **options):
    with engine.connect() as connection:
        return verify(connection, recompute=recompute, **options).faults


def test_postgres_refuses_to_change_history(history):
    for table in HISTORY:
        changes = (f"UPDATE {table} SET version = 9", f"DELETE FROM {table}", f"TRUNCATE {table} CASCADE")
        # The replica role is how a restore tool, or a careless script, turns ordinary triggers off.
        for statement in (*changes, f"SET LOCAL session_replication_role = replica; DELETE FROM {table}"):
            with pytest.raises(exc.DBAPIError, match="append-only"), history.begin() as connection:
                connection.exec_driver_sql(statement)
    assert faults(history) == []


NZ = "set_name = 'nz'"


@pytest.mark.parametrize(
    ("table", "statement", "fault"),
    [
        ("versions", f"UPDATE versions SET note = 'x' WHERE {NZ}", "versions (set_name nz, version 1): altered"),
        (
            "versions",
            f"UPDATE versions SET content = replace(content, '3509955', '3509956') WHERE {NZ}",
            "versions (set_name nz, version 1): altered, as its content",
        ),
        (
            "results",
            f"UPDATE results SET content = content || ' ' WHERE {NZ} AND table_name = 'regions'",
            "results (set_name nz, version 1, table_name regions, scenario medium): altered",
        ),
        ("results", f"DELETE FROM results WHERE {NZ} AND scenario = 'medium'", "(set_name nz, version 1): its results"),
        ("withdrawals", "DELETE FROM withdrawals", "withdrawals (set_name rr394, version 1): recorded"),
        ("audit_events", "UPDATE audit_events SET actor = 'x' WHERE id = 3", "audit_events (id 3): altered"),
        ("audit_events", "DELETE FROM audit_events WHERE id = 3", "audit_events (id 4): the events between 2 and"),
        ("pulls", "UPDATE pulls SET version = 2", "pulls (id 1): altered"),
    ],
)
def test_verify_names_the_altered_row(history, table, statement, fault):
    tamper(history, table, statement)
    found, *others = faults(history)
    assert fault in found
    # Event 3 is what vouches for the first token.
    assert others == (["tokens (id 1): no intact audit event records it"] if table == "audit_events" else [])


def test_an_event_rewritten_with_a_fresh_hash_breaks_the_chain(engine):
    with engine.connect() as connection:
        event = connection.execute(select(audit_events).filter_by(id=3)).mappings().one()
    forged = row_hash({**event, "actor": "x"})
    tamper(engine, "audit_events", f"UPDATE audit_events SET actor = 'x', hash = '{forged}' WHERE id = 3")
    assert "audit_events (id 4): does not follow from the event before it" in faults(engine)


def test_a_row_added_without_an_event_is_named(engine):
    with engine.begin() as connection:
        connection.exec_driver_sql("INSERT INTO withdrawals VALUES ('nz', 1, 'Forged.', now(), 'admin')")
    [fault] = faults(engine)
    assert fault.startswith("withdrawals (set_name nz, version 1): no intact audit event records it")


def test_time_in_the_log_never_runs_backwards(engine):
    with recording(engine, "admin") as ahead:
        ahead.now += timedelta(hours=1)
        ahead.log("draft.deleted")
    with recording(engine, "admin") as later:
        assert later.now > ahead.now


def test_a_saved_head_catches_a_log_cut_short_with_its_rows(history):
    with history.connect() as connection:
        head = head_hash(connection)
    assert faults(history, saved_head=head) == []
    tamper(history, "withdrawals", "DELETE FROM withdrawals")
    tamper(history, "audit_events", "DELETE FROM audit_events WHERE action = 'version.withdrawn'")
    assert faults(history) == []
    assert "rewritten or shortened" in faults(history, saved_head=head)[0]


def test_recomputing_catches_results_that_do_not_follow_from_their_document(engine, rr394):
    forged = freeze(
        parse_document(with_growth(rr394, rr394["scenarios"]["medium"]["gdp_per_capita_growth_pct"] | {"2040": 2}))
    )
    honest = canonical_json(rr394)
    forged.version_columns.update(content=honest, content_hash=hash_text(honest))
    with recording(engine, "admin") as recorder:
        append_version(recorder, "rr394", forged, "Well hashed, but false.")
    assert faults(engine) == []
    [fault] = faults(engine, recompute=True)
    assert fault.startswith("versions (set_name rr394, version 2): recomputing")


def test_the_command_prints_the_head_and_fails_on_a_fault(engine, database_url, monkeypatch):
    with engine.connect() as connection:
        head = connection.scalar(text("SELECT hash FROM audit_events ORDER BY id DESC"))
    # An older processor's arithmetic, as after a move to another machine. It is ignored where it does not apply.
    monkeypatch.setenv("OPENBLAS_CORETYPE", "Nehalem")
    assert f"Head: {head}" in run_motoka("verify", "--head", head, database_url=database_url).stdout
    tamper(engine, "versions", "UPDATE versions SET published_by = 'x' WHERE set_name = 'nz'")
    failed = run_motoka("verify", "--no-recompute", check=False, database_url=database_url)
    assert failed.returncode == 1
    assert "FAULT versions (set_name nz, version 1)" in failed.stdout


def test_bundled_sets_go_only_into_an_empty_database(history):
    assert publish_bundled_sets(history) == ()
    assert read_catalogue(history).current("rr394") is None
