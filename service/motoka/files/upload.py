"""A file that a user has handed over, with whatever they said about how to read it."""

from dataclasses import dataclass
from pathlib import Path

from motoka.common.limits import MAX_BODY_BYTES
from motoka.errors import InvalidInputError, TooLargeError


@dataclass(frozen=True)
class Upload:
    """The fields after `filename` settle what a file leaves ambiguous. Most files need none of them."""

    content: bytes
    media_type: str = ""
    filename: str = ""
    sheet: str | None = None
    encoding: str | None = None
    decimal: str | None = None
    possible_totals: str | None = None
    """Whether to `keep` or `drop` a row that could be either data or the total of other rows."""

    @classmethod
    def from_path(
        cls,
        path: str | Path,
        sheet: str | None = None,
        encoding: str | None = None,
        decimal: str | None = None,
        possible_totals: str | None = None,
    ) -> "Upload":
        path = Path(path)
        try:
            with path.open("rb") as file:
                content = file.read(MAX_BODY_BYTES + 1)
        except OSError as error:
            raise InvalidInputError(f"Cannot read {path}: {error.strerror}.") from None
        if len(content) > MAX_BODY_BYTES:
            raise TooLargeError(f"{path} is larger than the limit of {MAX_BODY_BYTES // 2**20} MiB.")
        return cls(content, "", path.name, sheet, encoding, decimal, possible_totals)

    @property
    def is_workbook(self) -> bool:
        """Judged by content, since Windows labels CSV files as Excel's and curl labels everything as a form."""
        return self.content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))
