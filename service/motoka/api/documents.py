"""Set documents as downloads."""

from functools import lru_cache
from typing import Annotated, Any, Literal

from fastapi import Depends, Query, Request

from motoka.api.described import FILE
from motoka.api.negotiation import choose_format
from motoka.api.services import Services
from motoka.assumptions.document import SetDocument
from motoka.files.documents import write_workbook, write_yaml
from motoka.files.formats import FORMATS

DOCUMENT_MEDIA_TYPES = {"json": "application/json", "yaml": "application/yaml", "xlsx": FORMATS["xlsx"].media_type}
DOCUMENT_RESPONSE: dict[str, Any] = {
    "description": "The set document.",
    "content": {
        media_type: FILE if format == "xlsx" else {"schema": {"$ref": "#/components/schemas/SetDocument"}}
        for format, media_type in DOCUMENT_MEDIA_TYPES.items()
    },
}


async def _document_format(
    request: Request,
    format: Annotated[Literal["json", "yaml", "xlsx"] | None, Query(description="Default: by Accept, or JSON.")] = None,
) -> str:
    return choose_format(request, format, DOCUMENT_MEDIA_TYPES)


DocumentFormat = Annotated[str, Depends(_document_format)]


async def document_file(services: Services, stored: str, format: str, name: str) -> tuple[bytes, str | None]:
    """A stored document in a format, and the name to save it under."""
    if format == "json":
        return stored.encode(), None
    return await services.jobs.run(_rewritten, stored, format), f"{name}.{format}"


@lru_cache(4)
def _rewritten(stored: str, format: str) -> bytes:
    write = write_workbook if format == "xlsx" else write_yaml
    return write(SetDocument.model_validate_json(stored))
