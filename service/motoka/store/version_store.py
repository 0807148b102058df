"""Reading the documents and results of published versions, which never change and so can be cached."""

import threading
from functools import lru_cache

from cachetools import LRUCache
from sqlalchemy import Engine, select

from motoka.assumptions.document import SetDocument
from motoka.common.hashing import hash_text
from motoka.common.tabular import Tabular
from motoka.errors import MotokaError, NotFoundError
from motoka.forecast.tables.registry import TABLES
from motoka.store.catalogue import Version
from motoka.store.tables import results, versions

CACHED_CELLS = 500_000
CACHED_DOCUMENTS = 3


class VersionStore:
    def __init__(self, database: Engine) -> None:
        self._database = database
        self._tables: LRUCache[tuple[str, str, str], Tabular] = LRUCache(CACHED_CELLS, _cells)
        self._lock = threading.Lock()
        self.document = lru_cache(CACHED_DOCUMENTS)(self._document)

    def cached_table(self, version: Version, name: str, scenario: str) -> Tabular | None:
        """Never touches the database, so the event loop may call it."""
        with self._lock:
            return self._tables.get((version.results_hash, name, scenario))

    def table(self, version: Version, name: str, scenario: str) -> Tabular:
        """One scenario of one of a version's tables, checked against its hash when it is first read."""
        if cached := self.cached_table(version, name, scenario):
            return cached
        table = self.read_table(version, name, scenario)
        if _cells(table) <= CACHED_CELLS:
            with self._lock:
                self._tables[version.results_hash, name, scenario] = table
        return table

    def document_json(self, version: Version) -> str:
        """The canonical JSON whose SHA-256 is the version's content hash."""
        query = select(versions.c.content).filter_by(set_name=version.set_name, version=version.version)
        with self._database.connect() as connection:
            return _intact(connection.scalar(query), version.content_hash, version)

    def _document(self, version: Version) -> SetDocument:
        return SetDocument.model_validate_json(self.document_json(version))

    def read_table(self, version: Version, name: str, scenario: str) -> Tabular:
        """Past the cache, for a sweep over every version that would only flush it."""
        return Tabular.from_json(self.table_json(version, name, scenario))

    def table_json(self, version: Version, name: str, scenario: str) -> str:
        """A table as the text that is stored, and that the version's results hash covers."""
        if name not in version.tables:
            absence = f"Version {version.version} of '{version.set_name}' has no {name.replace('_', ' ')}"
            if name in TABLES and int(version.engine_version) < TABLES[name].since_engine:
                cause = "An earlier release of Motoka published it. Versions published from now on have them."
                raise NotFoundError(f"{absence}. {cause}", field="version")
            message = f"{absence} forecast."
            raise NotFoundError(f"{message} That part of a set is optional, and this one leaves it out.", field="set")
        query = select(results.c.content, results.c.content_hash).filter_by(
            set_name=version.set_name, version=version.version, table_name=name, scenario=scenario
        )
        with self._database.connect() as connection:
            content, content_hash = connection.execute(query).first() or (None, "")
        return _intact(content, content_hash, version)


def _cells(table: Tabular) -> int:
    return (len(table.rows) + 10) * len(table.columns)


def _intact(content: str | None, expected_hash: str, version: Version) -> str:
    if content is None or hash_text(content) != expected_hash:
        raise MotokaError(f"Version {version.version} of '{version.set_name}' is damaged. Run `motoka verify`.")
    return content
