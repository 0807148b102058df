import pytest

from motoka.errors import MotokaError
from motoka.store.catalogue import read_catalogue
from motoka.store.version_store import VersionStore
from tests.support.history import tamper


def test_damaged_results_and_documents_are_not_served(engine):
    version = read_catalogue(engine).resolve("rr394")
    for table in ("results", "versions"):
        tamper(engine, table, f"UPDATE {table} SET content = content || ' ' WHERE set_name = 'rr394'")
    with pytest.raises(MotokaError, match="damaged"):
        VersionStore(engine).table(version, "national", "medium")
    with pytest.raises(MotokaError, match="damaged"):
        VersionStore(engine).document(version)
