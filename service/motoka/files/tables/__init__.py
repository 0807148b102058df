"""The one table reader behind every upload. A pydantic row model says what the table must hold."""

from motoka.files.tables.reader import TableRead, read_rows

__all__ = ["TableRead", "read_rows"]
