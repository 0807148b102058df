"""One place where a file is not as it was served."""

from typing import Any

from pydantic import BaseModel, Field


class Difference(BaseModel):
    sheet: str | None = None
    row: int | None = Field(None, description="As a spreadsheet numbers it. In JSON, the first of `rows` is 1.")
    column: str | None = Field(None, description="The measure, label or input.")
    cell: str | None = Field(None, description="Such as E12.")
    figure: str = Field(description="Which figure this is, in words.")
    area_code: str | None = None
    year: int | None = None
    found: Any = Field(description="What the file holds.")
    served: Any = Field(description="What the version holds. Null if it has no such figure.")
