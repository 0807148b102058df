"""What forms send: bounded bodies that are read once the caller is admitted, and query fields that may be blank."""

import base64
from collections.abc import Collection
from dataclasses import dataclass
from typing import Annotated, Any

from fastapi import Depends, Query
from pydantic import BeforeValidator
from starlette.datastructures import FormData, UploadFile
from starlette.formparsers import FormParser, MultiPartException, MultiPartParser

from motoka.api.bodies import bounded_stream
from motoka.api.selection import DEFAULT_SET
from motoka.api.services import CatalogueDep
from motoka.common.limits import MAX_AREAS, MAX_HELD_FILE_BYTES, MAX_MESSAGE_BYTES, MAX_VERSION
from motoka.common.schema import printable
from motoka.common.years import parse_years
from motoka.errors import ConflictError, InvalidInputError, NotFoundError, TooLargeError, UnsupportedMediaError
from motoka.files.upload import Upload
from motoka.store.catalogue import Version
from motoka.web.page import Page

MAX_FIELDS = MAX_AREAS + 20
READING_OPTIONS = {"sheet": (), "encoding": (), "decimal": (".", ","), "possible_totals": ("keep", "drop")}
"""The fields of `Upload` that a form may set, each with its choices if it has any."""
FORM_REFUSALS = (InvalidInputError, NotFoundError, ConflictError, TooLargeError, UnsupportedMediaError)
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


def years_asked(typed: str | None, served: Collection[int]) -> tuple[list[int] | None, InvalidInputError | None]:
    """The years typed into a form, or else why they cannot be used, for a page that is worth showing either way."""
    try:
        return parse_years(typed, served) if typed else None, None
    except InvalidInputError as refusal:
        return None, refusal


@dataclass(frozen=True)
class Form:
    fields: dict[str, str]
    file: Upload | None = None
    ticked: tuple[str, ...] = ()
    """The values of the tick boxes, which are all called `ticked`."""

    def __getitem__(self, name: str) -> str:
        return self.fields.get(name, "")

    def given(self, *names: str) -> dict[str, Any]:
        """Those of the named fields that were filled in."""
        return {name: self[name] for name in names if self[name]}

    def upload(self) -> Upload:
        """The file, which must be there."""
        if self.file is None or not self.file.content:
            raise InvalidInputError("Choose a file that is not empty.", field="file")
        return self.file

    def pasted_or_upload(self) -> Upload:
        """The text of the box called `pasted`, or else the file."""
        if self["pasted"] and self.file:
            raise InvalidInputError("Paste the figures or choose a file, but not both.")
        if not self["pasted"] and not self.file:
            raise InvalidInputError("Paste the figures, or choose a file.")
        return self.file or _upload(self["pasted"].encode(), "", "", self.fields)

    @property
    def held(self) -> dict[str, str] | None:
        """Hidden fields that send the file again, since a browser forgets a chosen file once its form has gone."""
        if self.file is None or len(self.file.content) > MAX_HELD_FILE_BYTES:
            return None
        return {"held": base64.b64encode(self.file.content).decode(), "held_name": self.file.filename}


async def read_form(page: Page, file_limit: int = 0, *, signing_in: bool = False) -> Form:
    """The only way that the site reads a body, so that no route can forget the CSRF check."""
    data = await _parse(page, file_limit)
    try:
        texts = [(name, value) for name, value in data.multi_items() if isinstance(value, str)]
        # A pasted table may begin with an empty cell.
        fields = {name: text.replace("\r\n", "\n").strip(" \n" if name == "pasted" else None) for name, text in texts}
        if page.session and not signing_in:
            page.session.check_csrf(fields.get("csrf", ""))
        ticked = tuple(text for name, text in texts if name == "ticked")
        return Form(fields, await _file(data.get("file"), fields), ticked)
    finally:
        await data.close()


async def _file(chosen: UploadFile | str | None, fields: dict[str, str]) -> Upload | None:
    """The file that was chosen just now, or else the one that the page was holding."""
    if isinstance(chosen, UploadFile) and chosen.filename:
        return _upload(await chosen.read(), chosen.content_type or "", chosen.filename, fields)
    try:
        held = base64.b64decode(fields.get("held", ""), validate=True)
    except ValueError:
        raise InvalidInputError("The file was damaged on its way back. Choose it again.", field="file") from None
    return _upload(held, "", fields.get("held_name", ""), fields) if held else None


def _upload(content: bytes, media_type: str, name: str, fields: dict[str, str]) -> Upload:
    options: dict[str, Any] = {option: printable(fields.get(option, "")) or None for option in READING_OPTIONS}
    for option, choices in READING_OPTIONS.items():
        if choices and options[option] not in (None, *choices):
            raise InvalidInputError("That is not one of the choices.", field=option, choices=choices)
    return Upload(content, media_type, printable(name), **options)


async def _parse(page: Page, file_limit: int) -> FormData:
    headers, stream = page.request.headers, bounded_stream(page.request, file_limit or MAX_MESSAGE_BYTES)
    try:
        if headers.get("content-type", "").lower().startswith("multipart/form-data"):
            bounds = {"max_files": 1, "max_fields": MAX_FIELDS, "max_part_size": 2 * MAX_HELD_FILE_BYTES}
            return await MultiPartParser(headers, stream, **bounds).parse()
        return await FormParser(headers, stream, max_fields=MAX_FIELDS).parse()
    except TooLargeError:
        if not file_limit:
            raise
        raise TooLargeError(f"An upload here may be up to {file_limit // 2**20} MiB. Nothing has changed.") from None
    except (MultiPartException, ValueError) as error:
        raise InvalidInputError(f"That form cannot be read ({printable(str(error))}).") from None
