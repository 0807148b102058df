"""Tampering with tokens, receipts and triggers, in a new database and in one upgraded from 1.0.0."""

import gzip
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

import pytest
from sqlalchemy import select

from motoka.errors import NotFoundError, UnauthenticatedError
from motoka.server.sealing import sealing
from motoka.store import seals
from motoka.store.catalogue import read_catalogue
from motoka.store.database import connect
from motoka.store.embedded.launcher import installed_programs
from motoka.store.guards import weakly_guarded_tables
from motoka.store.migrate import migrate
from motoka.store.receipts import Receipt
from motoka.store.seals import last_sealed_id, seal
from motoka.store.tables import pulls
from motoka.store.tokens import revoke_tokens
from motoka.store.verify import verify
from tests.support.history import store_a_receipt, tamper
from tests.support.processes import eventually, run_motoka

DUMP = Path(__file__).parents[1] / "compatibility/1.0.0/dump.sql.gz"
UNGUARD = "ALTER TABLE pulls DISABLE TRIGGER append_only; {}; ALTER TABLE pulls ENABLE ALWAYS TRIGGER append_only"
RECEIPT_COLUMNS = ", ".join((*Receipt._fields, "checksum"))
COPY_A_RECEIPT = f"INSERT INTO pulls ({RECEIPT_COLUMNS}) SELECT {RECEIPT_COLUMNS} FROM pulls WHERE id = 1"


def upgraded_database(create_database):
    url = create_database()
    psql = [installed_programs() / "psql", "-Xq", "-v", "ON_ERROR_STOP=1", url]
    subprocess.run(psql, input=gzip.decompress(DUMP.read_bytes()), stdout=subprocess.DEVNULL, check=True)
    return url


def add_receipts(engine, count):
    version = read_catalogue(engine).resolve("rr394")
    for _ in range(count):
        store_a_receipt(engine, version)


def faults(connection):
    return verify(connection, recompute=False).faults


@pytest.fixture(scope="module", params=["new", "upgraded"])
def sealed(request, create_database, _lightly_seeded):
    """Token 1 is revoked, and there are at least three receipts."""
    engine = connect(create_database(_lightly_seeded) if request.param == "new" else upgraded_database(create_database))
    migrate(engine)
    add_receipts(engine, 3)
    with suppress(NotFoundError):  # 1.0.0 had revoked it already.
        revoke_tokens(engine, "tests", "1")
    seal(engine)
    with engine.connect() as connection:
        assert faults(connection) == []
    yield engine
    engine.dispose()


@pytest.mark.parametrize(
    ("statement", "fault"),
    [
        ("UPDATE tokens SET revoked_at = null, role = 'admin' WHERE id = 1", "tokens (id 1): altered"),
        ("UPDATE tokens SET role = 'x' WHERE id = 1", "tokens (id 1): altered, as its audit events give another role"),
        ("UPDATE tokens SET expires_at = '2999-01-01' WHERE id = 1", "another expires_at"),
        ("UPDATE tokens SET secret_hash = 'sha256:0' WHERE id = 1", "another secret_hash"),
        ("INSERT INTO tokens VALUES (99, 'x', 'admin', 'sha256:0', now())", "tokens (id 99): no intact audit event"),
        ("DELETE FROM tokens WHERE id = 1", "tokens (id 1): recorded in the audit log, but missing"),
        (UNGUARD.format("DELETE FROM pulls WHERE id = 2"), "pulls (id 2): recorded in the seal"),
        (UNGUARD.format("DELETE FROM pulls"), "pulls (id 1 to id "),
        (UNGUARD.format("UPDATE pulls SET id = 0 WHERE id = 1"), "pulls (id 0): no intact seal"),
        ("ALTER TABLE versions ENABLE REPLICA TRIGGER append_only", "versions: its append_only trigger"),
        ("ALTER TABLE results DISABLE TRIGGER append_only", "results: its append_only trigger"),
        ("DROP TRIGGER append_only ON pulls", "pulls: its append_only trigger"),
        (
            "CREATE OR REPLACE TRIGGER append_only BEFORE TRUNCATE ON pulls EXECUTE FUNCTION refuse_change()",
            "pulls: its append_only trigger",
        ),
        (
            "CREATE OR REPLACE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NULL; END'",
            "audit_events: its append_only trigger",
        ),
    ],
)
def test_verify_names_what_was_tampered_with(sealed, statement, fault):
    with sealed.connect() as connection:
        connection.exec_driver_sql(statement)
        assert fault in "\n".join(faults(connection))


def test_a_receipt_rewritten_with_a_fresh_checksum_breaks_its_seal(sealed):
    with sealed.connect() as connection:
        forged = Receipt.from_row(connection.execute(select(pulls).filter_by(id=2)).mappings().one())
        change = f"UPDATE pulls SET actor = 'x', checksum = '{forged._replace(actor='x').checksum()}' WHERE id = 2"
        connection.exec_driver_sql(UNGUARD.format(change))
        [fault] = faults(connection)
    assert "changed since the seal" in fault


def test_a_trigger_that_a_replicating_session_skips_is_only_a_warning(sealed):
    with sealed.connect() as connection:
        connection.exec_driver_sql("ALTER TABLE pulls ENABLE TRIGGER append_only")
        assert (faults(connection), weakly_guarded_tables(connection)) == ([], ["pulls"])


def test_a_revived_token_does_not_work(engine, tokens):
    revoke_tokens(engine, "tests", "modeller")
    with engine.begin() as connection:
        connection.exec_driver_sql("UPDATE tokens SET revoked_at = null, role = 'admin' WHERE name = 'modeller'")
    catalogue = read_catalogue(engine)
    assert catalogue.authenticate(tokens["admin"])
    with pytest.raises(UnauthenticatedError):
        catalogue.authenticate(tokens["modeller"])


def test_the_command_seals_what_it_has_checked_and_then_fails_on_a_loss(create_database):
    url = upgraded_database(create_database)
    assert "History checks out." in run_motoka("verify", "--no-recompute", database_url=url).stdout
    engine = connect(url)
    tamper(engine, "pulls", "DELETE FROM pulls WHERE id = 1")
    engine.dispose()
    failed = run_motoka("verify", "--no-recompute", database_url=url, check=False)
    assert (failed.returncode, "FAULT pulls (id 1): recorded in the seal" in failed.stdout) == (1, True)


def test_a_receipt_that_commits_late_is_sealed_with_its_batch(engine, monkeypatch):
    monkeypatch.setattr(seals, "RECEIPTS_PER_SEAL", 2)
    add_receipts(engine, 1)
    with engine.connect() as slow, engine.connect() as abandoned, ThreadPoolExecutor(1) as thread:
        slow.exec_driver_sql(COPY_A_RECEIPT)
        abandoned.exec_driver_sql(COPY_A_RECEIPT)
        abandoned.rollback()
        add_receipts(engine, 2)
        sealing_done = thread.submit(seal, engine)
        with pytest.raises(TimeoutError):
            sealing_done.result(0.3)
        slow.commit()
        sealing_done.result()
        assert (last_sealed_id(slow), faults(slow)) == (5, [])


def test_a_server_seals_at_intervals_and_as_it_stops(engine):
    with engine.connect() as connection:
        with sealing(engine, every_seconds=0.05):
            add_receipts(engine, 1)
            eventually(lambda: last_sealed_id(connection) == 1)
        with sealing(engine, every_seconds=600):
            add_receipts(engine, 1)
        eventually(lambda: last_sealed_id(connection) == 2)
