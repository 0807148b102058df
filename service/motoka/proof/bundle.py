"""One version's evidence as a zip file, which `bundle_check.py` can check with no server."""

import io
import json
import zipfile
from collections.abc import Iterator
from dataclasses import astuple
from typing import Any

from sqlalchemy import Engine

from motoka.common.clock import timestamp
from motoka.common.hashing import hash_text
from motoka.common.tabular import Tabular
from motoka.files.formats.plain import csv_text, write_csv
from motoka.proof.report import citation, input_sources
from motoka.store.catalogue import Version
from motoka.store.events import version_events
from motoka.store.tables import versions
from motoka.store.version_store import VersionStore

FORMAT = "motoka-bundle"
FORMAT_VERSION = 1
MANIFEST, DOCUMENT, EVENTS, CITATION = "manifest.json", "document.json", "events.json", "citation.txt"
README = """\
{citation}

Drafted by: {editors}
Approved by: {approved_by}
Published by: {published_by}
Reason: {note}
{withdrawal}
document.json   Every input. Its SHA-256 is the content hash.
sources.csv     Where each input came from.
csv/            Every table of results in every scenario, for a spreadsheet.
results/        The same tables exactly as they were stored. The results hash covers these.
events.json     The audit log's record of how this version was drafted, reviewed and published.
manifest.json   The version's record, and the SHA-256 of each file.

To check all of this, and recompute the results from the inputs, with no server:

    motoka verify --bundle THIS_FILE.zip

That shows that the bundle is consistent. To show that it is the service's own, compare the hashes above with those in
your records, or give this zip file to the service's Identify page, which also says whether it has been withdrawn since.
"""


def stored_path(table: str, scenario: str) -> str:
    return f"results/{table}/{scenario}.json"


def csv_path(table: str, scenario: str) -> str:
    return f"csv/{table}/{scenario}.csv"


def write_bundle(database: Engine, version_store: VersionStore, version: Version) -> bytes:
    """The same version gives the same bytes, until it is withdrawn."""
    file, hashes = io.BytesIO(), {}
    with zipfile.ZipFile(file, "w") as archive:
        for name, content in _files(database, version_store, version):
            # A ZipInfo has a fixed date, where a bare name would get today's.
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED, compresslevel=3)
            hashes[name] = hash_text(content)
        manifest = {"format": FORMAT, "format_version": FORMAT_VERSION, **_records(version), "files": hashes}
        archive.writestr(zipfile.ZipInfo(MANIFEST), _json(manifest), zipfile.ZIP_DEFLATED)
    return file.getvalue()


def _files(database: Engine, version_store: VersionStore, version: Version) -> Iterator[tuple[str, bytes]]:
    yield "README.txt", _readme(version).encode()
    yield CITATION, f"{citation(version)}\n".encode()
    yield DOCUMENT, version_store.document_json(version).encode()
    sources = map(astuple, input_sources(version_store.document(version)))
    yield "sources.csv", csv_text([("field", "basis", "source"), *sources]).encode("utf-8-sig")
    yield EVENTS, _json(version_events(database, version.set_name, version.version))
    for name in version.tables:
        for scenario in version.scenarios:
            stored = version_store.table_json(version, name, scenario)
            yield stored_path(name, scenario), stored.encode()
            yield csv_path(name, scenario), write_csv(Tabular.from_json(stored), version.provenance(scenario))


def _records(version: Version) -> dict[str, Any]:
    """The version and its withdrawal as they are stored, so that each can be held against the event that records it."""
    record = {column.name: getattr(version, column.name) for column in versions.c if column.name != "content"}
    withdrawal = {
        "set_name": version.set_name,
        "version": version.version,
        "reason": version.withdrawal_reason,
        "withdrawn_at": version.withdrawn_at,
        "withdrawn_by": version.withdrawn_by,
    }
    return {"version": record, "editors": version.editors, "withdrawal": withdrawal if version.withdrawn_at else None}


def _readme(version: Version) -> str:
    return README.format(
        citation=citation(version),
        editors=", ".join(version.editors) or "nobody, as it came with Motoka",
        approved_by=version.approved_by or "nobody",
        published_by=version.published_by,
        note=version.note,
        withdrawal=f"WITHDRAWN by {version.withdrawn_by}: {version.withdrawal_reason}\n"
        if version.withdrawn_at
        else "",
    )


def _json(value: Any) -> bytes:
    return json.dumps(value, indent=2, ensure_ascii=False, default=timestamp).encode()
