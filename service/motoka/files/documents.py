"""Set documents to and from files."""

import yaml

from motoka.assumptions.document import TABLES, SetDocument
from motoka.assumptions.validation import parse_document
from motoka.errors import Finding, UnsupportedMediaError
from motoka.files.structured import parse_json, parse_yaml
from motoka.files.tables import read_rows
from motoka.files.upload import Upload


def read_document(upload: Upload) -> SetDocument:
    parse = parse_json if upload.content.lstrip().startswith(b"{") else parse_yaml
    return parse_document(parse(upload.content, upload.encoding))


def replace_table(
    document: SetDocument, name: str, upload: Upload, source: str | None = None
) -> tuple[SetDocument, list[Finding]]:
    read = read_rows(upload, TABLES[name].row_model)
    table = data = document.as_data()
    for key in TABLES[name].path:
        table = table[key]
    table.update(rows=read.rows, source=source or upload.filename or "An uploaded file.")
    return parse_document(data), read.notes


def write_workbook(document: SetDocument) -> bytes:
    raise UnsupportedMediaError("Workbooks cannot be written yet.")


def write_yaml(document: SetDocument) -> bytes:
    return yaml.safe_dump(document.as_data(), sort_keys=False, allow_unicode=True).encode()
