import zipfile

import pytest
from sqlalchemy import func, select

from motoka.errors import ConflictError, MotokaError
from motoka.store.archive import export_archive, import_archive
from motoka.store.catalogue import read_catalogue
from motoka.store.database import connect
from motoka.store.migrate import migrate
from motoka.store.tables import metadata
from tests.support.history import contents, store_a_receipt


@pytest.fixture
def archive(engine, tmp_path):
    store_a_receipt(engine, read_catalogue(engine).resolve("nz"))
    export_archive(engine, tmp_path / "history.zip")
    return tmp_path / "history.zip"


@pytest.fixture
def empty(create_database):
    engine = connect(create_database())
    migrate(engine)
    yield engine
    engine.dispose()


def test_an_import_gives_back_every_row_and_can_be_added_to(engine, archive, empty):
    import_archive(empty, archive)
    assert contents(empty) == contents(engine)
    store_a_receipt(empty, read_catalogue(empty).resolve("nz"))
    with empty.connect() as connection:
        assert connection.scalar(select(func.max(metadata.tables["pulls"].c.id))) == 2


def test_an_import_never_replaces_history(engine, archive):
    before = contents(engine)
    with pytest.raises(ConflictError, match="already has history"):
        import_archive(engine, archive)
    assert contents(engine) == before


@pytest.mark.parametrize(
    ("member", "change", "message"),
    [
        ("results.jsonl", lambda text: text.replace(b"3509955", b"3509956"), "altered: results"),
        ("audit_events.jsonl", lambda text: text.replace(b'"tests"', b'"other"'), "altered: audit_events"),
        ("pulls.jsonl", lambda text: b"", "not as many"),
        ("manifest.json", lambda text: text.replace(b'"head": "sha256:', b'"head": "sha256:0'), "saved head"),
        ("versions.jsonl", lambda text: text[:500], "damaged"),
        ("manifest.json", lambda text: text.replace(b'"format_version": 1', b'"format_version": 2'), "newer release"),
    ],
)
def test_an_altered_archive_imports_nothing(archive, empty, member, change, message):
    altered = archive.with_name("altered.zip")
    with zipfile.ZipFile(archive) as source, zipfile.ZipFile(altered, "w") as target:
        for name in source.namelist():
            target.writestr(name, change(source.read(name)) if name == member else source.read(name))
    with pytest.raises(MotokaError, match=message):
        import_archive(empty, altered)
    assert not any(contents(empty).values())
