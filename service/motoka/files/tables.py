"""The one table reader behind every upload."""

import csv
import io
from dataclasses import dataclass
from typing import Any

from pydantic import BaseModel

from motoka.errors import Finding
from motoka.files.encoding import decode_table
from motoka.files.upload import Upload
from motoka.schema import validate


@dataclass(frozen=True)
class TableRead:
    rows: list[dict[str, Any]]
    notes: list[Finding]


def read_rows(upload: Upload, row_model: type[BaseModel]) -> TableRead:
    text, notes = decode_table(upload.content, upload.encoding)
    records = csv.DictReader(io.StringIO(text, newline=""))
    cells = ({name: cell for name, cell in row.items() if cell and name in row_model.model_fields} for row in records)
    return TableRead([validate(row_model, row).model_dump(exclude_unset=True) for row in cells], notes)
