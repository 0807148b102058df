"""Evidence to take away: identifying a file, a version's bundle, and a set's feed."""

from typing import Annotated

from fastapi import APIRouter, Depends, Request, Response

from motoka.api.access import READERS
from motoka.api.bodies import TABLE_FILES, FileBody
from motoka.api.delivery import deliver
from motoka.api.described import FILE, NOT_MODIFIED, PULL_HEADERS
from motoka.api.listing import json_response
from motoka.api.pull import make_pull
from motoka.api.routes.catalogue import SetPath, VersionToServe
from motoka.api.services import CatalogueDep, ServicesDep
from motoka.files.populationsim import ZIP_MEDIA_TYPE
from motoka.files.upload import Upload
from motoka.proof.bundle import write_bundle
from motoka.proof.feed import ATOM_MEDIA_TYPE, write_feed
from motoka.proof.identify.answer import Identification
from motoka.proof.identify.run import identify

router = APIRouter(prefix="/v1", tags=["Audit"], dependencies=[READERS])

DOWNLOADS = (*TABLE_FILES, "application/json", "application/yaml", ZIP_MEDIA_TYPE)


@router.post("/identify", response_model=Identification)
async def identify_file(
    services: ServicesDep, catalogue: CatalogueDep, upload: Annotated[Upload, Depends(FileBody(None, None, DOWNLOADS))]
) -> Response:
    """Say which version a download is from, whether that still stands, and which figures are not as they were served.

    The file may be in any of Motoka's formats, saved again by a spreadsheet, or cut to some rows and columns. Nothing
    is stored.
    """
    answer = await services.jobs.run(identify, services.version_store, catalogue, upload, services.database)
    return json_response(answer.model_dump())


@router.get(
    "/assumption-sets/{set}/versions/{version}/bundle",
    response_class=Response,
    responses={200: {"description": "A zip file.", "content": {ZIP_MEDIA_TYPE: FILE}, "headers": PULL_HEADERS}}
    | NOT_MODIFIED,
)
async def get_bundle(
    request: Request, services: ServicesDep, catalogue: CatalogueDep, version: VersionToServe
) -> Response:
    """A version's inputs, results, sources, people, events and citation. `motoka verify --bundle` checks it offline."""
    body = await services.jobs.run(write_bundle, services.database, services.version_store, version)
    filename = f"{version.set_name}-v{version.version}-bundle.zip"
    return await deliver(request, catalogue, make_pull(catalogue, version, body, ZIP_MEDIA_TYPE, filename))


@router.get(
    "/assumption-sets/{set}/feed",
    response_class=Response,
    responses={200: {"description": "An Atom feed.", "content": {ATOM_MEDIA_TYPE: FILE}}},
)
def get_feed(request: Request, catalogue: CatalogueDep, set_name: SetPath) -> Response:
    """A set's publishes and withdrawals, newest first, for a feed reader."""
    feed = write_feed(catalogue.versions(set_name), str(request.base_url))
    return Response(feed, headers={"Cache-Control": "no-cache"}, media_type=f"{ATOM_MEDIA_TYPE}; charset=utf-8")
