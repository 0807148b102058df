"""The one table reader behind every upload. A pydantic row model says what the table must hold."""

from motoka.files.tables.reader import TableRead, UnreadColumn, read_rows
from motoka.files.tables.records import UnreadRow

__all__ = ["TableRead", "UnreadColumn", "UnreadRow", "read_rows"]
