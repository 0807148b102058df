"""Adding a model area to a draft."""

from typing import Annotated, Any

from fastapi import APIRouter, Depends, Path, Response

from motoka.api.access import ADMINS, Actor
from motoka.api.bodies import JsonBody
from motoka.api.if_match import DraftId, ExpectedHash
from motoka.api.routes.drafts import WITH_ETAG, CheckedDraft, CheckerDep, draft_response
from motoka.api.services import ServicesDep
from motoka.assumptions.model_areas import ModelAreaDefinition, with_model_area
from motoka.store import drafts

router = APIRouter(prefix="/v1", tags=["Drafts"], dependencies=[ADMINS])

EXAMPLE = {"name": "Waikato Regional Transportation Model area", "areas": ["03"], "source": "The whole region."}


@router.put("/drafts/{id}/model-areas/{model}", response_model=CheckedDraft, responses=WITH_ETAG)
async def put_model_area(
    services: ServicesDep,
    checker: CheckerDep,
    actor: Actor,
    draft_id: DraftId,
    expected: ExpectedHash,
    model: Annotated[str, Path(description="The model's short name.", examples=["WRTM"])],
    definition: Annotated[ModelAreaDefinition, Depends(JsonBody(ModelAreaDefinition, EXAMPLE))],
) -> Response:
    """Add a model area, or replace the one that has this short name. If it is refused, the draft is unchanged."""

    def work() -> dict[str, Any]:
        draft = drafts.get_draft(services.database, draft_id, expected)
        document, notes = with_model_area(draft.document(), model, definition)
        return checker.row(drafts.update_draft(services.database, actor, draft, document, notes), document, notes)

    return draft_response(await services.jobs.run(work))
