"""What forms send: bounded bodies that are read once the caller is admitted, and query fields that may be blank."""

from dataclasses import dataclass
from typing import Annotated, Any

from fastapi import Depends, Query
from pydantic import BeforeValidator
from starlette.datastructures import FormData, UploadFile
from starlette.formparsers import FormParser, MultiPartException, MultiPartParser

from motoka.api.bodies import bounded_stream
from motoka.api.selection import DEFAULT_SET
from motoka.api.services import CatalogueDep
from motoka.common.limits import MAX_MESSAGE_BYTES, MAX_VERSION
from motoka.common.schema import printable
from motoka.errors import ConflictError, InvalidInputError, TooLargeError, UnsupportedMediaError
from motoka.files.upload import Upload
from motoka.store.catalogue import Version
from motoka.web.page import Page

MAX_FIELDS = 10
FORM_REFUSALS = (InvalidInputError, ConflictError, TooLargeError, UnsupportedMediaError)
"""Those that a visitor can put right, and so are shown with the form."""


def _unless_blank(value: Any) -> Any:
    return (value.strip() or None) if isinstance(value, str) else value


# A browser sends every field of a form, filled in or not.
BLANK = BeforeValidator(_unless_blank)
Text = Annotated[str | None, Query(max_length=1000, pattern=r"^[^\x00-\x1f]*$"), BLANK]
Number = Annotated[int | None, Query(ge=0, le=MAX_VERSION), BLANK]
SetName = Annotated[str, Query(alias="set")]


async def _chosen_version(
    catalogue: CatalogueDep, set_name: SetName = DEFAULT_SET, version: Number = None, as_of: Text = None
) -> Version:
    return catalogue.select(set_name, version, as_of)


ChosenVersion = Annotated[Version, Depends(_chosen_version)]


@dataclass(frozen=True)
class Form:
    fields: dict[str, str]
    file: Upload | None

    def __getitem__(self, name: str) -> str:
        return self.fields.get(name, "")

    def upload(self) -> Upload:
        if self.file is None or not self.file.content:
            raise InvalidInputError("Choose a file that is not empty.", field="file")
        return self.file


async def read_form(page: Page, file_limit: int = 0, *, signing_in: bool = False) -> Form:
    """The only way that the site reads a body, so that no route can forget the CSRF check."""
    data = await _parse(page, file_limit)
    try:
        fields = {name: value.replace("\r\n", "\n").strip() for name, value in data.items() if isinstance(value, str)}
        if page.session and not signing_in:
            page.session.check_csrf(fields.get("csrf", ""))
        file = data.get("file")
        if not isinstance(file, UploadFile):
            return Form(fields, None)
        sheet, encoding, decimal = (
            printable(fields.get(name, "")) or None for name in ("sheet", "encoding", "decimal")
        )
        if decimal not in (None, ".", ","):
            raise InvalidInputError("That is not a decimal mark.", field="decimal", choices=".,")
        name = printable(file.filename or "")
        return Form(fields, Upload(await file.read(), file.content_type or "", name, sheet, encoding, decimal))
    finally:
        await data.close()


async def _parse(page: Page, file_limit: int) -> FormData:
    headers, stream = page.request.headers, bounded_stream(page.request, file_limit or MAX_MESSAGE_BYTES)
    try:
        if headers.get("content-type", "").lower().startswith("multipart/form-data"):
            return await MultiPartParser(headers, stream, max_files=1, max_fields=MAX_FIELDS).parse()
        return await FormParser(headers, stream, max_fields=MAX_FIELDS).parse()
    except TooLargeError:
        if not file_limit:
            raise
        raise TooLargeError(f"An upload here may be up to {file_limit // 2**20} MiB. Nothing has changed.") from None
    except (MultiPartException, ValueError) as error:
        raise InvalidInputError(f"That form cannot be read ({printable(str(error))}).") from None
