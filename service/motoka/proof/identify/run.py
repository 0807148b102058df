"""Telling what kind of file has been sent, and identifying it."""

import re

from sqlalchemy import Engine, select

from motoka.assumptions.document import SetDocument
from motoka.common.hashing import hash_text
from motoka.common.schema import validate
from motoka.errors import InvalidInputError, TooLargeError, UnsupportedMediaError
from motoka.files.documents import read_document
from motoka.files.formats.plain import csv_text
from motoka.files.sheets import read_sheets
from motoka.files.sheets.grid import as_text
from motoka.files.structured import parse_json, parse_yaml
from motoka.files.upload import Upload
from motoka.files.workbook.settings import SETTINGS_SHEET
from motoka.proof.bundle_check import is_bundle
from motoka.proof.identify.allocations import identify_allocation, is_allocation
from motoka.proof.identify.answer import Identification, verdict
from motoka.proof.identify.bundles import identify_bundle
from motoka.proof.identify.documents import identify_document
from motoka.proof.identify.downloads import Download, from_json, from_sheets
from motoka.proof.identify.tables import identify_tables
from motoka.store.catalogue import Catalogue, Version
from motoka.store.receipts import Receipt
from motoka.store.tables import pulls
from motoka.store.version_store import VersionStore

STARTS_AS_JSON = re.compile(rb"(?:\xef\xbb\xbf|\xff\xfe)?[\s\0]*[{\[]")
YAML_DOCUMENT = re.compile(rb"^default_scenario:", re.MULTILINE)
BY_RECEIPT = "A receipt shows that this file was served, so its figures were not compared one by one."


def identify(version_store: VersionStore, catalogue: Catalogue, upload: Upload, database: Engine) -> Identification:
    """Which version a file is from, that version's standing, and every figure that is not as it was served.

    A file that cannot be read is not genuine. Only one that is past a limit is refused.
    """
    file_hash = hash_text(upload.content)
    receipted = _version_on_receipt(database, catalogue, file_hash)
    try:
        answer = _by_content(version_store, catalogue, upload, database)
    except (InvalidInputError, UnsupportedMediaError, TooLargeError) as error:
        if isinstance(error, TooLargeError) and not receipted:
            raise
        answer = Identification(summary=f"Not recognised: this file cannot be read as one of Motoka's. {error}")
    if receipted and not (answer.genuine and (answer.set, answer.version) == (receipted.set_name, receipted.version)):
        answer = verdict(catalogue, [receipted], [], 1, notes=[BY_RECEIPT])
    return answer.model_copy(update={"file_hash": file_hash, "has_receipt": receipted is not None})


def _by_content(version_store: VersionStore, catalogue: Catalogue, upload: Upload, database: Engine) -> Identification:
    if is_bundle(upload.content):
        return identify_bundle(version_store, catalogue, database, upload.content)
    content = _read(upload)
    if isinstance(content, SetDocument):
        return identify_document(version_store, catalogue, content, upload.filename)
    if not is_allocation(content):
        return identify_tables(version_store, catalogue, content, upload.filename)
    if version := _version_on_receipt(database, catalogue, hash_text(_as_served_csv(content))):
        return verdict(catalogue, [version], [], 1, notes=[BY_RECEIPT])
    return identify_allocation(version_store, catalogue, content)


def _read(upload: Upload) -> SetDocument | Download:
    # A document is not checked across its parts, as an altered figure may have put them at odds.
    if STARTS_AS_JSON.match(upload.content):
        data = parse_json(upload.content, upload.encoding)
        return (
            validate(SetDocument, data)
            if isinstance(data, dict) and "scenarios" in data and "history" in data
            else from_json(data)
        )
    if not upload.is_workbook and YAML_DOCUMENT.search(upload.content):
        return validate(SetDocument, parse_yaml(upload.content, upload.encoding))
    sheets = read_sheets(upload)
    if any(sheet.name == SETTINGS_SHEET for sheet in sheets):
        return read_document(upload)
    return from_sheets(sheets, upload.decimal)


def _as_served_csv(download: Download) -> bytes:
    """The bytes that a CSV file of whole numbers had before a spreadsheet saved it in its own way."""
    header = [column.name for column in download.rows[0].columns]
    return csv_text([header, *([as_text(cell) for cell in row.cells] for row in download.rows)]).encode("utf-8-sig")


def _version_on_receipt(database: Engine, catalogue: Catalogue, file_hash: str) -> Version | None:
    """The version that these bytes were served from, if an intact receipt says so."""
    query = select(pulls).filter_by(response_hash=file_hash).order_by(pulls.c.id).limit(1)
    with database.connect() as connection:
        row = connection.execute(query).mappings().first()
    if row is None or Receipt.from_row(row).checksum() != row["checksum"]:
        return None
    return catalogue.resolve(row["set_name"], row["version"])
