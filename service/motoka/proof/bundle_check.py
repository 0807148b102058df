"""Checking a bundle with no server or database.

The publish event vouches for the version's record, the record's hashes for the document and the stored results, and
the stored results for the CSV files. Recomputing shows that the results follow from the document.
"""

import csv
import io
import itertools
import zipfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from motoka.assumptions.document import SetDocument
from motoka.common.hashing import hash_text, results_hash
from motoka.common.limits import MAX_BODY_BYTES, MAX_BUNDLE_BYTES, MAX_BUNDLE_FILES, MAX_DIFFERENCES
from motoka.common.schema import printable
from motoka.common.tabular import Provenance, Tabular
from motoka.errors import InvalidInputError, TooLargeError
from motoka.files.formats.plain import write_csv
from motoka.files.sheets.grid import column_letters
from motoka.files.sheets.package import DAMAGE
from motoka.files.structured import parse_json
from motoka.forecast.engine import Results, compute
from motoka.proof import bundle as layout
from motoka.proof.chain import Event, is_intact
from motoka.proof.difference import Difference
from motoka.store.audit import row_hash
from motoka.store.events import DRAFT_EDITS
from motoka.store.recomputation import recomputation_fault

ROW_LABELS = ("area_code", "year")
TableReader = Callable[[str, str], Tabular | None]
"""Gives a table by its name and scenario."""


@dataclass(frozen=True)
class BundleCheck:
    citation: str
    withdrawal_reason: str | None
    faults: list[Difference]
    """Each names its file in `sheet`."""
    files: int


def is_bundle(content: bytes) -> bool:
    """Whether this is a zip file that has a bundle's files in it, as its directory names them."""
    return content.startswith(b"PK") and all(name.encode() in content for name in (layout.MANIFEST, layout.EVENTS))


@contextmanager
def open_bundle(content: bytes) -> Iterator["Bundle"]:
    """Whatever is too broken to read, inside the block, is refused with its cause."""
    if content.count(b"PK\x01\x02") > MAX_BUNDLE_FILES:
        raise TooLargeError(f"The bundle has more than the limit of {MAX_BUNDLE_FILES:,} files.")
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            yield Bundle(archive)
    except (*DAMAGE, TypeError, AttributeError, RuntimeError, OSError, csv.Error) as error:
        cause = printable(f"{type(error).__name__}: {error}")
        raise InvalidInputError(f"This file is damaged, or is not a Motoka bundle ({cause}).") from None


class Bundle:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        members = [each for each in archive.infolist() if not each.is_dir() and "__MACOSX/" not in each.filename]
        sizes = [member.file_size for member in members]
        if sum(sizes) > MAX_BUNDLE_BYTES or max(sizes) > MAX_BODY_BYTES:
            limits = f"{MAX_BUNDLE_BYTES // 2**20} MiB, or {MAX_BODY_BYTES // 2**20} MiB for one file"
            raise TooLargeError(f"Unzipped, the bundle is over the limit of {limits}.")
        if any(member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for member in members):
            raise ValueError("it is compressed in an unusual way")
        # A bundle that was unzipped and zipped again may have gained a folder.
        first = min((each.filename for each in members if each.filename.endswith(layout.MANIFEST)), key=len, default="")
        self._members = {each.filename.removeprefix(first.removesuffix(layout.MANIFEST)): each for each in members}
        if len(self._members) < len(members):
            raise ValueError("two of its files have one name")
        self._archive = archive
        self.manifest = parse_json(self.read(layout.MANIFEST))
        if self.manifest["format"] != layout.FORMAT or self.manifest["format_version"] > layout.FORMAT_VERSION:
            raise ValueError("it is in another format, or from a newer release")
        self.record: dict[str, Any] = self.manifest["version"]

    def read(self, name: str) -> bytes:
        with self._archive.open(self._members[name]) as file:
            return file.read(MAX_BODY_BYTES)

    @cached_property
    def events(self) -> list[Event]:
        return list(parse_json(self.read(layout.EVENTS)))

    def check(self, *, recompute: bool, published: TableReader | None = None) -> BundleCheck:
        """Every fault, with the cell where there is one. A server can give the tables that it `published`."""
        listed = self.manifest["files"]
        faults = [_fault(name, "is missing") for name in listed if name not in self._members]
        added = self._members.keys() - {*listed, layout.MANIFEST}
        faults += [_fault(printable(name), "is not part of the bundle") for name in sorted(added)]
        if not faults:
            faults = list(
                itertools.islice(
                    self._faults(recompute, published or (self._recomputed if recompute else None)), MAX_DIFFERENCES
                )
            )
        citation = self.read(layout.CITATION).decode().strip() if layout.CITATION in self._members else ""
        return BundleCheck(citation, (self.manifest["withdrawal"] or {}).get("reason"), faults, len(self._members))

    def _faults(self, recompute: bool, reference: TableReader | None) -> Iterator[Difference]:
        hashes = {name: hash_text(self.read(name)) for name in self.manifest["files"]}
        altered = {name for name, content_hash in hashes.items() if content_hash != self.manifest["files"][name]}
        keys = list(itertools.product(self.record["tables"], self.record["scenarios"]))
        stored = [
            {"table_name": table, "scenario": scenario, "content_hash": hashes[layout.stored_path(table, scenario)]}
            for table, scenario in keys
        ]
        results_are_intact = results_hash(stored) == self.record["results_hash"]
        for key in keys:
            # If the manifest was forged too, it cannot say which table is the wrong one.
            is_suspect = layout.stored_path(*key) in altered or not (results_are_intact or altered)
            yield from self._cell_faults(*key, is_suspect, reference)
        yield from (_fault(name, "has been altered: it does not match its hash") for name in sorted(altered))
        yield from self._record_faults()
        if not results_are_intact:
            yield _fault("results/", "does not match the version's results hash")
        if hashes[layout.DOCUMENT] != self.record["content_hash"]:
            yield _fault(layout.DOCUMENT, "does not match the version's content hash")
        if not all(
            self.record[name].encode() in self.read(layout.CITATION) for name in ("content_hash", "results_hash")
        ):
            yield _fault(layout.CITATION, "does not give the version's hashes")
        if recompute:
            rows = (
                row | {"content": self.read(layout.stored_path(*key)).decode()}
                for key, row in zip(keys, stored, strict=True)
            )
            if fault := recomputation_fault(self.read(layout.DOCUMENT).decode(), rows, self.record["engine_version"]):
                yield _fault("results/", fault)

    def _record_faults(self) -> Iterator[Difference]:
        for event in self.events:
            if not is_intact(event):
                yield _fault(layout.EVENTS, f"event {event['id']} has been altered: it does not match its hash")
        vouched = {event["action"]: event["details"].get("row_hash") for event in self.events}
        for action, record in {
            "version.published": self.record,
            "version.withdrawn": self.manifest["withdrawal"],
        }.items():
            if vouched.get(action) != (record and row_hash(record)):
                yield _fault(layout.MANIFEST, f"does not match the {action} event")
        editors = dict.fromkeys(event["actor"] for event in self.events if event["action"] in DRAFT_EDITS)
        if list(editors) != self.manifest["editors"]:
            yield _fault(layout.MANIFEST, "names other editors than the events do")

    def _cell_faults(
        self, table: str, scenario: str, is_suspect: bool, reference: TableReader | None
    ) -> Iterator[Difference]:
        """A table is held twice, so one copy shows which cell of the other changed. If both did, `reference` does."""
        stored_name, csv_name, record = (
            layout.stored_path(table, scenario),
            layout.csv_path(table, scenario),
            self.record,
        )
        provenance = Provenance(
            record["set_name"], record["version"], record["content_hash"], record["published_at"], scenario
        )
        if is_suspect:
            # Bounds what an altered file may hold before it is read as a table.
            parse_json(self.read(stored_name))
        stored = Tabular.from_json(self.read(stored_name).decode())
        from_stored, as_given = write_csv(stored, provenance), self.read(csv_name)
        if from_stored != as_given:
            name, found, served = (
                (stored_name, from_stored, as_given) if is_suspect else (csv_name, as_given, from_stored)
            )
            yield from _changed_cells(name, _grid(found), _grid(served))
        elif is_suspect and reference and (true := reference(table, scenario)):
            # A later release may compute more columns than were stored.
            rows = [[row.get(name) for name in stored.names] for row in true.records()]
            yield from _changed_cells(
                csv_name, _grid(as_given), _grid(write_csv(Tabular(stored.columns, rows), provenance))
            )

    def _recomputed(self, table: str, scenario: str) -> Tabular | None:
        return self._results.get((table, scenario))

    @cached_property
    def _results(self) -> Results:
        document = self.read(layout.DOCUMENT)
        is_as_published = hash_text(document) == self.record["content_hash"]
        return compute(SetDocument.model_validate_json(document)) if is_as_published else {}


def _fault(file: str, message: str) -> Difference:
    return Difference(sheet=file, figure=f"{file}: {message}", found=None, served=None)


def _grid(content: bytes) -> Iterator[list[str]]:
    return csv.reader(io.StringIO(content.decode("utf-8-sig", "replace"), newline=""))


def _changed_cells(file: str, found: Iterator[list[str]], served: Iterator[list[str]]) -> Iterator[Difference]:
    header: Sequence[str] = ()
    for number, (found_row, served_row) in enumerate(itertools.zip_longest(found, served, fillvalue=()), 1):
        header = header or served_row
        if not (found_row and served_row):
            yield _fault(file, f"has had rows added or removed, from row {number}")
            return
        labels = {name: cell for name, cell in zip(header, served_row, strict=False) if name in ROW_LABELS}
        for index, (was, now) in enumerate(itertools.zip_longest(served_row, found_row)):
            if was != now:
                column, cell = header[index] if index < len(header) else None, f"{column_letters(index)}{number}"
                yield Difference(
                    sheet=file,
                    row=number,
                    column=column,
                    cell=cell,
                    figure=f"{file}, cell {cell}: {column} ({', '.join(labels.values())})",
                    found=now and printable(now),
                    served=was,
                )
