"""Request bodies. They are read by dependencies, since FastAPI would read them before the caller is authenticated."""

from collections.abc import AsyncGenerator
from typing import Annotated, Any, Generic, Literal, TypeVar

from fastapi import Query, Request
from pydantic import BaseModel
from starlette.datastructures import UploadFile
from starlette.formparsers import MultiPartException, MultiPartParser

from motoka.common.limits import MAX_BODY_BYTES, MAX_MESSAGE_BYTES
from motoka.common.schema import printable, validate
from motoka.errors import InvalidInputError, TooLargeError
from motoka.files.structured import parse_json
from motoka.files.upload import Upload

M = TypeVar("M", bound=BaseModel)


class Body:
    """`model` and `example` describe the JSON form of the body in the OpenAPI document."""

    def __init__(
        self, model: type[BaseModel] | None, example: Any, media_types: tuple[str, ...], required: bool = True
    ) -> None:
        self.model, self.example, self.media_types, self.required = model, example, media_types, required


class JsonBody(Body, Generic[M]):
    """A short JSON message, validated."""

    def __init__(self, model: type[M], example: Any) -> None:
        super().__init__(model, example, ())
        self._model = model

    async def __call__(self, request: Request) -> M:
        content = await read_bounded(request, MAX_MESSAGE_BYTES)
        return validate(self._model, parse_json(content) if content.strip() else {})


TABLE_FILES = ("text/csv", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet")


class FileBody(Body):
    """JSON or a file, sent raw or as a multipart form. It is left unparsed: parse it inside a job."""

    def __init__(
        self,
        model: type[BaseModel] | None = None,
        example: Any = None,
        media_types: tuple[str, ...] = TABLE_FILES,
        *,
        required: bool = True,
        limit: int = MAX_BODY_BYTES,
    ) -> None:
        super().__init__(model, example, media_types, required)
        self._limit = limit

    async def __call__(
        self,
        request: Request,
        sheet: Annotated[str | None, Query(max_length=100, description="The sheet of a workbook to read.")] = None,
        encoding: Annotated[
            str | None, Query(max_length=40, description="A text file's encoding, if it is not detected.")
        ] = None,
        decimal: Annotated[
            Literal[".", ","] | None, Query(description="A text file's decimal mark, if it is ambiguous.")
        ] = None,
        possible_totals: Annotated[
            Literal["keep", "drop"] | None,
            Query(description="What to do with a row that could be either data or the total of other rows."),
        ] = None,
    ) -> Upload:
        media_type, filename = request.headers.get("content-type", "").partition(";")[0].strip().lower(), ""
        if media_type == "multipart/form-data":
            content, media_type, filename = await _only_file(request, self._limit)
        else:
            content = await read_bounded(request, self._limit)
        if self.required and not content.strip():
            raise InvalidInputError("The request has no body.", field="body")
        return Upload(content, media_type, filename, sheet, encoding, decimal, possible_totals)


async def read_bounded(request: Request, limit: int) -> bytes:
    return b"".join([chunk async for chunk in bounded_stream(request, limit)])


async def bounded_stream(request: Request, limit: int) -> AsyncGenerator[bytes, None]:
    refusal = TooLargeError(f"The body is larger than this route's limit of {limit:,} bytes.", field="body")
    if int(request.headers.get("content-length", 0)) > limit:
        raise refusal
    size = 0
    async for chunk in request.stream():
        size += len(chunk)
        if size > limit:
            raise refusal
        yield chunk


async def _only_file(request: Request, limit: int) -> tuple[bytes, str, str]:
    advice = "A form must hold one file and nothing else; options go in the query string."
    try:
        form = await MultiPartParser(request.headers, bounded_stream(request, limit), max_files=1, max_fields=0).parse()
    except (MultiPartException, ValueError) as error:
        raise InvalidInputError(f"{advice} ({printable(str(error))})", field="body") from None
    try:
        file = next(iter(form.values()), None)
        if not isinstance(file, UploadFile):
            raise InvalidInputError(advice, field="body")
        return await file.read(), file.content_type or "", printable(file.filename or "")
    finally:
        await form.close()
