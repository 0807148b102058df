"""The whole database as one zip file: a manifest, and a file of JSON lines for each table."""

import io
import itertools
import json
import zipfile
import zlib
from collections.abc import Iterator
from datetime import datetime
from pathlib import Path
from typing import Any

from sqlalchemy import Connection, DateTime, Engine, Table, exc, exists, func, insert, select

from motoka.common.clock import timestamp
from motoka.errors import ConflictError, InvalidInputError
from motoka.store.audit import head_hash, lock_history
from motoka.store.database import snapshot
from motoka.store.tables import metadata, pulls, sessions
from motoka.store.verify import verify

FORMAT = "motoka-archive"
FORMAT_VERSION = 1
MANIFEST = "manifest.json"
# A restored backup must not bring back a session that has ended.
ARCHIVED = [table for table in metadata.sorted_tables if table is not sessions]
MAX_LINE_CHARACTERS = 128 * 2**20
UNREADABLE = (zipfile.BadZipFile, zlib.error, EOFError, KeyError, TypeError, ValueError, AttributeError, RecursionError)


def export_archive(database: Engine, path: Path) -> dict[str, Any]:
    """Write the database as it stood at one instant, and give the manifest. `path` appears whole or not at all."""
    unfinished = path.with_name(f"{path.name}.partial")
    try:
        # Private, because it holds drafts and the hashes of tokens.
        unfinished.touch(mode=0o600)
        with snapshot(database) as connection, zipfile.ZipFile(unfinished, "w", zipfile.ZIP_DEFLATED) as archive:
            counts = {table.name: _write_table(connection, table, archive) for table in ARCHIVED}
            manifest = {
                "format": FORMAT,
                "format_version": FORMAT_VERSION,
                "head": head_hash(connection),
                "rows": counts,
            }
            archive.writestr(MANIFEST, json.dumps(manifest, indent=2))
        unfinished.replace(path)
    finally:
        unfinished.unlink(missing_ok=True)
    return manifest


def _write_table(connection: Connection, table: Table, archive: zipfile.ZipFile) -> int:
    query = select(table).order_by(*table.primary_key).execution_options(yield_per=_batch_size(table))
    count = 0
    with archive.open(f"{table.name}.jsonl", "w", force_zip64=True) as lines:
        for row in connection.execute(query).mappings():
            lines.write(json.dumps(dict(row), default=timestamp).encode() + b"\n")
            count += 1
    return count


def import_archive(database: Engine, path: Path) -> dict[str, Any]:
    """Load an archive into an empty database, and give its manifest. Nothing is kept unless every hash checks out."""
    try:
        with zipfile.ZipFile(path) as archive, database.begin() as connection:
            manifest = _read_manifest(archive)
            lock_history(connection, idle_seconds=300)
            if any(connection.scalar(select(exists(table.select()))) for table in ARCHIVED):
                raise ConflictError(
                    "This database already has history, which an import may not replace. Import into a new database "
                    "or MOTOKA_DATA_DIR, before its first `motoka serve` or `motoka token create`."
                )
            for table in ARCHIVED:
                if _read_table(connection, table, archive) != manifest["rows"][table.name]:
                    raise InvalidInputError(f"The archive's {table.name} are not as many as its manifest says.")
            checked = verify(connection, saved_head=manifest["head"], recompute=False)
            if checked.faults:
                raise InvalidInputError(f"The archive has been altered: {'; '.join(checked.faults[:5])}.")
            next_pull = select(func.coalesce(func.max(pulls.c.id), 0) + 1).scalar_subquery()
            connection.execute(select(func.setval(func.pg_get_serial_sequence("pulls", "id"), next_pull, False)))
    except (*UNREADABLE, exc.DataError, exc.IntegrityError, exc.ProgrammingError) as error:
        cause = str(getattr(error, "orig", error)).partition("\n")[0]
        raise InvalidInputError(f"{path.name} is damaged or is not a Motoka archive ({cause}).") from None
    return manifest


def _read_manifest(archive: zipfile.ZipFile) -> dict[str, Any]:
    with archive.open(MANIFEST) as file:
        manifest: dict[str, Any] = json.loads(file.read(2**20))
    if manifest["format"] != FORMAT:
        raise ValueError("its manifest names another format")
    if manifest["format_version"] > FORMAT_VERSION:
        raise ConflictError("This archive was written by a newer release of Motoka. Upgrade to import it.")
    return manifest


def _read_table(connection: Connection, table: Table, archive: zipfile.ZipFile) -> int:
    rows, count = _rows(table, archive), 0
    while batch := list(itertools.islice(rows, _batch_size(table))):
        connection.execute(insert(table), batch)
        count += len(batch)
    return count


def _rows(table: Table, archive: zipfile.ZipFile) -> Iterator[dict[str, Any]]:
    instants = [column.name for column in table.c if isinstance(column.type, DateTime)]
    with io.TextIOWrapper(archive.open(f"{table.name}.jsonl"), encoding="utf-8") as lines:
        while line := lines.readline(MAX_LINE_CHARACTERS):
            stored = json.loads(line)
            row = {column.name: stored.get(column.name) for column in table.c}
            yield row | {name: datetime.fromisoformat(row[name]) for name in instants if row[name]}


def _batch_size(table: Table) -> int:
    return 20 if "content" in table.c else 5000
