"""If-Match on a draft, so that one admin cannot overwrite another's edit unseen. A draft's ETag is its content hash."""

from collections.abc import AsyncIterator
from contextlib import suppress
from typing import Annotated

from fastapi import Depends, Header, Path
from starlette.concurrency import run_in_threadpool

from motoka.api.services import ServicesDep
from motoka.errors import NotFoundError, PreconditionFailedError
from motoka.store.drafts import DRAFT_CHANGED, DraftChangedError, get_draft

DraftId = Annotated[str, Path(alias="id", description="The draft's id.")]
ETAG_HEADER = {
    "ETag": {"description": "The draft's content hash. Send it back as If-Match.", "schema": {"type": "string"}}
}


def etag(content_hash: str) -> dict[str, str]:
    """The header that goes with a draft."""
    return {"ETag": f'"{content_hash}"'}


async def _expected_hash(
    services: ServicesDep,
    draft_id: DraftId,
    if_match: Annotated[
        str | None, Header(description="The draft's content hash as you read it. If it has changed since, you get 412.")
    ] = None,
) -> AsyncIterator[str | None]:
    expected = None
    try:
        if if_match not in (None, "*"):
            # The route answers for a draft that has gone, since repeating a publish is no error.
            with suppress(NotFoundError):
                expected = (await run_in_threadpool(get_draft, services.database, draft_id)).content_hash
            # A proxy that compresses may decorate the ETag, so the hash is looked for inside the header.
            if expected and expected not in str(if_match):
                raise DraftChangedError(DRAFT_CHANGED)
        yield expected
    except DraftChangedError:
        if expected is None:
            raise
        raise PreconditionFailedError(DRAFT_CHANGED, field="If-Match") from None


IF_MATCH = Depends(_expected_hash, scope="function")
ExpectedHash = Annotated[str | None, IF_MATCH]
"""The hash that the draft must still have when it is changed, or None if the caller set no condition."""
