"""The inputs of any request that holds tables: a JSON object, or a file with options beside it."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any

from pydantic import BaseModel

from motoka.common.schema import printable
from motoka.errors import Finding, InvalidInputError
from motoka.files.sheets import read_sheets
from motoka.files.sheets.grid import Sheet
from motoka.files.structured import parse_json
from motoka.files.tables import TableRead
from motoka.files.tables.areas import Areas
from motoka.files.tables.columns import fold
from motoka.files.tables.reader import read_best_sheets
from motoka.files.upload import Upload

# After any byte-order mark, and the NULs of UTF-16.
OPENS_AS_JSON = re.compile(rb"[\s\x00\xef\xbb\xbf\xfe\xff]*\{")
ABOUT_HEADINGS = ["column", "unit", "description"]

TableFor = Callable[[Mapping[str, Any]], tuple[str, type[BaseModel]]]
"""Given the options, the field that a file fills and the model of its rows."""
TableReader = Callable[[list[Sheet], type[BaseModel], str | None], TableRead]
"""Reads a table from sheets, given the model of its rows and any decimal mark."""


@dataclass(frozen=True)
class ModelInputs:
    """A request's fields, not yet validated."""

    fields: dict[str, Any]
    reads: dict[str, TableRead] = field(default_factory=dict)
    """The fields that came from files."""
    readers: Mapping[str, TableReader] = field(default_factory=dict)
    """For the tables that need more than the usual reading."""

    @classmethod
    def read(
        cls,
        upload: Upload,
        options: Mapping[str, Any],
        table_for: TableFor,
        readers: Mapping[str, TableReader] | None = None,
        **others: type[BaseModel],
    ) -> "ModelInputs":
        """Options that are None count as not given.

        A workbook can also fill each of the `others` from a sheet of that name.
        """
        inputs = cls({name: value for name, value in options.items() if value is not None}, {}, readers or {})
        if not upload.content.strip():
            # Otherwise a set's data could quietly stand in for a file that failed to save.
            if upload.filename or upload.media_type == "text/csv":
                raise InvalidInputError("The file is empty.")
            return inputs
        if others and upload.is_workbook:
            return inputs._with_sheets(upload, *table_for(inputs.fields), others)
        if not _is_json(upload):
            return inputs.with_table(upload, *table_for(inputs.fields))
        body = parse_json(upload.content, upload.encoding)
        if not isinstance(body, dict):
            raise InvalidInputError("Give a JSON object, with each table under its name.", field="body")
        return inputs._with(body)

    def with_table(self, upload: Upload, name: str, row_model: type[BaseModel]) -> "ModelInputs":
        """With one more field, filled from a file."""
        return self._with_read(name, read_sheets(upload), row_model, upload.decimal)

    def _with_sheets(
        self, upload: Upload, name: str, row_model: type[BaseModel], others: Mapping[str, type[BaseModel]]
    ) -> "ModelInputs":
        inputs, sheets = self, read_sheets(upload)
        for other, model in others.items():
            if own := [sheet for sheet in sheets if fold(sheet.name or "") == fold(other)]:
                inputs = inputs._with_read(other, own, model, upload.decimal)
                sheets = [sheet for sheet in sheets if sheet not in own]
        return inputs._with_read(name, sheets, row_model, upload.decimal)

    def _with_read(
        self, name: str, sheets: list[Sheet], row_model: type[BaseModel], decimal: str | None
    ) -> "ModelInputs":
        read = self.readers.get(name, _read_plainly)(_without_notes(sheets), row_model, decimal)
        return replace(self._with({name: read.rows}), reads=self.reads | {name: read})

    def _with(self, more: Mapping[str, Any]) -> "ModelInputs":
        for name in more:
            if name in self.fields:
                raise InvalidInputError("This is given both in the data and beside it.", field=printable(name, 60))
        return replace(self, fields={**self.fields, **more})

    def release_rows(self) -> None:
        """Free the files' rows once they have been copied. Their places are kept, for locating faults."""
        for read in self.reads.values():
            read.rows[:] = [{}] * len(read.rows)

    @property
    def notes(self) -> list[Finding]:
        """What was left out or assumed in reading the files."""
        return [note for read in self.reads.values() for note in read.notes]

    def located(self, finding: Finding) -> Finding:
        """With its cell, if it is about a row that came from a file."""
        for name, read in self.reads.items():
            finding = read.locate(finding, name)
        return finding

    @contextmanager
    def locating_faults(self) -> Iterator[None]:
        """Adds the cell to a refusal of any row that came from a file, and the notes, which may explain it."""
        try:
            yield
        except InvalidInputError as error:
            notes = (replace(note, severity="warning") for note in self.notes)
            raise InvalidInputError.of([*map(self.located, error.findings), *notes]) from None


def _without_notes(sheets: list[Sheet]) -> list[Sheet]:
    """One of Motoka's own workbooks says what its columns mean, and gives its warnings, on sheets of their own."""
    is_own = any(line.cells[:3] == ABOUT_HEADINGS for sheet in sheets if sheet.name == "about" for line in sheet.lines)
    return [sheet for sheet in sheets if sheet.name not in ("about", "warnings")] or sheets if is_own else sheets


def _read_plainly(sheets: list[Sheet], row_model: type[BaseModel], decimal: str | None) -> TableRead:
    return read_best_sheets(sheets, row_model, Areas(), decimal)


def _is_json(upload: Upload) -> bool:
    declared = upload.media_type == "application/json" or upload.filename.lower().endswith(".json")
    return not upload.is_workbook and (declared or bool(OPENS_AS_JSON.match(upload.content)))
