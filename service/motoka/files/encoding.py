"""From the bytes of a text file to its text."""

import codecs
import re

from motoka.common.schema import printable
from motoka.errors import Finding, InvalidInputError, UnsupportedMediaError

# UTF-32 comes first, as its little-endian mark begins with UTF-16's.
BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
CODE_PAGES = re.compile(r"utf-(8|16|32).*|cp\d+|iso8859-\d+|mac-.+|ascii|koi8-.|shift_jis|gbk|gb\d+|big5|euc_..")
OTHER_FILES = {
    b"%PDF": "a PDF",
    b"\x1f\x8b": "a gzip archive",
    b"\x89PNG": "an image",
    b"\xff\xd8\xff": "an image",
    b"PAR1": "a Parquet file",
}
SAMPLE_BYTES = 20_000
# An accent, macron or curly quote in UTF-8. A file that has one and still fails is damaged, not Windows-1252.
UTF_8_LETTER = re.compile(rb"[\xc3-\xc5][\x80-\xbf]|\xe2\x80[\x80-\xbf]")


def decode(content: bytes, encoding: str | None = None) -> str:
    """Text in UTF-8, UTF-16, UTF-32 or the encoding named."""
    for signature, kind in OTHER_FILES.items():
        if content.startswith(signature):
            raise UnsupportedMediaError(f"This is {kind}. Send a text file or an xlsx workbook.")
    codec = _marked(content) or (_known(encoding) if encoding else "utf-8")
    try:
        text = content.decode(codec)
    except UnicodeDecodeError as error:
        line = content[: error.start].decode(codec, "replace").count("\n") + 1
        message = f"This is not {codec.upper()} text. Save the file as UTF-8, or name its `encoding`."
        raise InvalidInputError.of([Finding(message, row=line)]) from None
    # DOS programs end a file with Ctrl-Z.
    text = text.lstrip("\ufeff").rstrip("\x1a")
    if "\x00" in text:
        line = text.count("\n", 0, text.index("\x00")) + 1
        raise InvalidInputError.of([Finding("The file holds a NUL character, so it is not plain text.", row=line)])
    return text


def decode_table(content: bytes, encoding: str | None = None) -> tuple[str, list[Finding]]:
    """As `decode`, but also takes Windows-1252, in which Excel saves CSV, and says so."""
    try:
        return decode(content, encoding), []
    except InvalidInputError:
        if encoding or _marked(content) or b"\x00" in content or UTF_8_LETTER.search(content):
            raise
    # Western text has its accented letters among plain ones; long runs of them mean another script.
    if re.search(rb"[\x80-\x9f\xa1-\xff]{4}|[\x81\x8d\x8f\x90\x9d]", content):
        from charset_normalizer import from_bytes

        guess = from_bytes(content[:SAMPLE_BYTES]).best()
        hint = f", which may be {guess.encoding}" if guess else ""
        message = f"The file is neither UTF-8 nor Windows-1252. Save it as UTF-8, or name its `encoding`{hint}."
        raise InvalidInputError(message)
    text = decode(content, "cp1252")
    word = next(word for word in re.findall(r"[^ \t\r\n,;\"]+", text) if not word.isascii())
    note = f"Not UTF-8, so read as Windows-1252. If '{printable(word, 40)}' looks wrong, name the file's `encoding`."
    return text, [Finding(note)]


def _marked(content: bytes) -> str | None:
    for mark, codec in BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return codec
    if re.match(rb"([^\x00]\x00){2}", content):
        return "utf-16-le"
    return "utf-16-be" if re.match(rb"(\x00[^\x00]){2}", content) else None


def _known(encoding: str) -> str:
    try:
        name = codecs.lookup(encoding).name
    except (LookupError, ValueError):
        name = ""
    if not CODE_PAGES.fullmatch(name):
        message = f"'{printable(encoding, 40)}' is not a text encoding. Examples: utf-8, utf-16, windows-1252."
        raise InvalidInputError(message, field="encoding")
    return name
