"""A request that holds tables: sent whole as JSON, or as a file with its options beside it."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from pydantic import BaseModel

from motoka.errors import Finding, InvalidInputError
from motoka.files.sheets import read_sheets
from motoka.files.structured import parse_json
from motoka.files.tables.areas import Areas
from motoka.files.tables.columns import fold
from motoka.files.tables.reader import TableRead, read_best_sheets
from motoka.files.upload import Upload

# Byte-order marks and NULs are skipped, as PowerShell saves JSON in UTF-16.
JSON_OBJECT = re.compile(rb"[\xef\xbb\xbf\xfe\xff\x00\s]*\{")


@dataclass(frozen=True)
class Submission:
    fields: dict[str, Any]
    reads: dict[str, TableRead] = field(default_factory=dict)

    @property
    def notes(self) -> list[Finding]:
        return [note for read in self.reads.values() for note in read.notes]

    def with_options(self, options: Mapping[str, Any]) -> dict[str, Any]:
        """The fields, and those of the options that are not None."""
        given = {name: value for name, value in options.items() if value is not None}
        if clashes := [name for name, value in given.items() if self.fields.get(name) not in (None, value)]:
            raise InvalidInputError.of(Finding("The body and the query give different values.", at) for at in clashes)
        return self.fields | given

    @contextmanager
    def locating(self) -> Iterator[None]:
        """Adds the sheet, row and column to any refusal that is about a row of a file."""
        try:
            yield
        except InvalidInputError as error:
            findings = list(error.findings)
            for table, read in self.reads.items():
                findings = [read.locate(finding, table) for finding in findings]
            raise InvalidInputError.of(findings) from None


def read_submission(upload: Upload, tables: Mapping[str, type[BaseModel]]) -> Submission:
    """A file fills the first of `tables`. A workbook can give each of the others on a sheet of its name."""
    if _is_json(upload):
        fields = parse_json(upload.content, upload.encoding)
        if not isinstance(fields, dict):
            raise InvalidInputError(f"The JSON must be an object that holds {next(iter(tables))}.", field="body")
        return Submission(fields)
    main, *others = tables
    sheets = read_sheets(upload)
    named = {fold(sheet.name): sheet for sheet in sheets if sheet.name}
    sources = {name: [named[fold(name)]] for name in others if fold(name) in named}
    rest = [sheet for sheet in sheets if fold(sheet.name or "") not in map(fold, sources)]
    reads = {
        name: read_best_sheets(source, tables[name], Areas(), upload.decimal)
        for name, source in {main: rest, **sources}.items()
    }
    return Submission({name: read.rows for name, read in reads.items()}, reads)


def _is_json(upload: Upload) -> bool:
    declared = upload.media_type == "application/json" or upload.filename.lower().endswith(".json")
    return not upload.is_workbook and (declared or JSON_OBJECT.match(upload.content) is not None)
