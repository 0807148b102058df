"""`export`, `import` and `verify`, when the settings are wrong or the history is damaged."""

import pytest
from sqlalchemy import inspect

from motoka.common.roles import Role
from motoka.common.settings import Settings
from motoka.errors import ConflictError, InvalidInputError, NotFoundError
from motoka.store.archive import import_archive
from motoka.store.backup import back_up
from motoka.store.catalogue import read_catalogue
from motoka.store.database import connect, open_database
from motoka.store.migrate import migrate
from motoka.store.tokens import create_token
from motoka.store.verify import verify
from tests.support.history import store_a_receipt, tamper
from tests.support.processes import run_motoka


@pytest.fixture
def archive(engine, tmp_path):
    for _ in range(2):
        store_a_receipt(engine, read_catalogue(engine).resolve("rr394"))
    return back_up(engine, tmp_path / "history.zip").path


@pytest.fixture
def blank(create_database):
    engine = connect(create_database())
    yield engine
    engine.dispose()


def url_of(engine):
    return engine.url.render_as_string(hide_password=False)


@pytest.mark.parametrize("command", [("export", "history.zip"), ("verify",)])
def test_without_the_servers_settings_nothing_is_made_or_overwritten(command, tmp_path):
    (tmp_path / "history.zip").write_bytes(b"good")
    done = run_motoka(*command, cwd=tmp_path, data_dir=tmp_path / "data", check=False)
    assert (done.returncode, done.stdout, "no Motoka history" in done.stderr) == (1, "", True)
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == {"history.zip": b"good"}


def test_a_named_database_with_no_history_is_refused_untouched(blank):
    for prepare in (lambda _: None, migrate):
        prepare(blank)
        before = inspect(blank).get_table_names()
        with pytest.raises(NotFoundError), open_database(Settings(database_url=url_of(blank)), create=False):
            pass
        assert inspect(blank).get_table_names() == before


def test_only_its_own_history_replaces_an_archive(engine, archive, blank):
    create_token(engine, "tests", "later", Role.ADMIN)
    assert back_up(engine, archive).manifest["rows"]["tokens"] == 5
    good = archive.read_bytes()
    migrate(blank)
    create_token(blank, "tests", "stray", Role.ADMIN)
    with pytest.raises(ConflictError, match="left alone"):
        back_up(blank, archive)
    assert archive.read_bytes() == good
    assert back_up(blank, archive, replace=True).manifest["rows"]["tokens"] == 1


def test_damaged_history_is_reported_on_export_and_can_be_recovered(engine, database_url, archive, blank):
    good, damaged = archive.read_bytes(), archive.with_name("history.damaged.zip")
    tamper(engine, "pulls", "UPDATE pulls SET actor = 'x' WHERE id = 1; DELETE FROM pulls WHERE id = 2")
    exported = run_motoka("export", archive, database_url=database_url, check=False)
    assert (exported.returncode, archive.read_bytes()) == (1, good)
    assert "FAULT pulls (id 1): altered" in exported.stdout

    migrate(blank)
    with pytest.raises(InvalidInputError, match="--accept-damage"):
        import_archive(blank, damaged)
    imported = run_motoka("import", damaged, "--accept-damage", database_url=url_of(blank))
    assert "revoke it again" in imported.stderr
    store_a_receipt(blank, read_catalogue(blank).resolve("rr394"))
    with blank.connect() as connection:
        checked = verify(connection, recompute=False)
    assert checked.faults == []
    assert [fault.partition(":")[0] for fault in checked.known_damage[:2]] == ["pulls (id 1)", "pulls (id 2)"]

    with pytest.raises(ConflictError, match="before this database was recovered"):
        back_up(blank, archive)
    assert archive.read_bytes() == good

    tamper(blank, "pulls", "UPDATE pulls SET actor = 'y' WHERE id = 1")
    assert back_up(blank, archive.with_name("later.zip")).faults


def test_a_name_that_the_code_page_lacks_is_listed(engine, database_url, monkeypatch):
    create_token(engine, "tests", "Tāmaki", Role.MODELLER)
    monkeypatch.setenv("PYTHONIOENCODING", "cp1252")
    assert r"T\u0101maki" in run_motoka("token", "list", database_url=database_url).stdout


def test_a_token_that_was_altered_is_listed_as_that(engine, database_url):
    with engine.begin() as connection:
        connection.exec_driver_sql("UPDATE tokens SET role = 'admin' WHERE name = 'auditor'")
    listed = run_motoka("token", "list", database_url=database_url).stdout
    assert ["altered" in line for line in listed.splitlines() if "auditor" in line] == [True]


def test_known_damage_is_shown_over_http(engine, archive, blank, tokens, start_server):
    tamper(engine, "pulls", "DELETE FROM pulls WHERE id = 2")
    migrate(blank)
    import_archive(blank, back_up(engine, archive).path, damage_accepted_by="tests")
    server = start_server(database_url=url_of(blank))
    shown = run_motoka("verify", "--url", server.url, token=tokens["auditor"]).stdout
    assert "KNOWN DAMAGE pulls (id 2)" in shown
    assert "Apart from the known damage" in shown
