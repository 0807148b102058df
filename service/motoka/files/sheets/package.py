"""The zip archive of XML parts that an xlsx or ods file is, opened within bounds."""

import io
import zipfile
import zlib
from collections.abc import Callable
from xml.parsers import expat

from motoka.common.limits import MAX_NESTING, MAX_SHEET_CELLS, MAX_UNZIPPED_BYTES, MAX_WORKBOOK_PARTS
from motoka.errors import InvalidInputError, TooLargeError

CHUNK_BYTES = 2**18
# A cell takes two tags, or six with a formula. Real workbooks use a few hundred names of tags and attributes.
MOST_TAGS = 6 * MAX_SHEET_CELLS
MOST_NAMES = 5_000
DAMAGE = (zipfile.BadZipFile, zlib.error, expat.ExpatError, EOFError, NotImplementedError, ValueError, LookupError)
DAMAGED = "The workbook is damaged or incomplete. Open it in Excel and save it again as xlsx."

Attributes = dict[str, str]


class Package:
    """Reading a damaged one raises one of `DAMAGE`."""

    def __init__(self, content: bytes) -> None:
        if content.count(b"PK\x01\x02") > MAX_WORKBOOK_PARTS:
            raise TooLargeError(f"The workbook has more than the limit of {MAX_WORKBOOK_PARTS:,} parts.")
        self._zip = zipfile.ZipFile(io.BytesIO(content))
        # zipfile reads no more of a part than its declared size, so that size can be trusted.
        if sum(part.file_size for part in self._zip.infolist()) > MAX_UNZIPPED_BYTES:
            raise TooLargeError(f"Unzipped, the workbook is over the limit of {MAX_UNZIPPED_BYTES // 2**20} MiB.")
        self._unread = {part.filename.replace("\\", "/").lower(): part for part in self._zip.infolist()}
        self._tags = 0

    def __contains__(self, name: str) -> bool:
        return name.lower() in self._unread

    def parse(
        self,
        name: str,
        start: Callable[[str, Attributes], None],
        end: Callable[[str, str], None],
        text: Callable[[str], None] | None = None,
    ) -> None:
        """Stream a part, once. Tags lose their prefixes.

        `end` gets the text since the last tag opened, unless there is a `text` to take each piece as it comes.
        """
        part = self._unread.pop(name.lower())
        if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) or part.flag_bits & 1:
            raise InvalidInputError(DAMAGED)
        pieces: list[str] = []
        depth = 0

        def opened(tag: str, attributes: Attributes) -> None:
            nonlocal depth
            depth += 1
            if depth > 5 * MAX_NESTING:
                raise InvalidInputError(DAMAGED)
            pieces.clear()
            start(tag.rpartition(":")[2], attributes)

        def closed(tag: str) -> None:
            nonlocal depth
            depth -= 1
            end(tag.rpartition(":")[2], "".join(pieces))
            pieces.clear()

        names: dict[str, str] = {}
        parser = expat.ParserCreate(intern=names)
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = opened, closed
        parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = text or pieces.append, _refuse_doctype
        fed = 0
        with self._zip.open(part) as file:
            while chunk := file.read(CHUNK_BYTES):
                parser.Parse(chunk)
                fed += len(chunk)
                self._tags += chunk.count(b"<")
                held = fed - parser.CurrentByteIndex + sum(map(len, pieces))
                if self._tags > MOST_TAGS or len(names) > MOST_NAMES or held > 4 * CHUNK_BYTES:
                    raise TooLargeError(
                        "The workbook holds far more markup than its cells need. Copy them to a new one."
                    )
        parser.Parse(b"", True)

    def elements(self, name: str, *tags: str) -> list[tuple[str, Attributes]]:
        """The elements with these tags in a small part, in order."""
        found: list[tuple[str, Attributes]] = []
        if name in self and self._unread[name.lower()].file_size > MAX_UNZIPPED_BYTES // 8:
            raise TooLargeError("The workbook has too many styles or names. Copy its cells to a new one.")
        self.parse(name, lambda tag, seen: found.append((tag, seen)) if tag in tags else None, lambda *_: None)
        return found


def _refuse_doctype(*_: object) -> None:
    """Entities could expand without bound, and no spreadsheet program declares any."""
    raise InvalidInputError(DAMAGED)
