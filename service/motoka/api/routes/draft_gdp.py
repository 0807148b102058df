"""Loading a projection of GDP into a draft."""

from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, Query, Response

from motoka.api.access import ADMINS, Actor
from motoka.api.bodies import FileBody
from motoka.api.if_match import DraftId, ExpectedHash
from motoka.api.routes.drafts import WITH_ETAG, CheckedDraft, CheckerDep, draft_response
from motoka.api.services import ServicesDep
from motoka.common.limits import MAX_DOCUMENT_BYTES
from motoka.common.schema import validate
from motoka.files.gdp_path import GdpOptions, replace_gdp_path
from motoka.files.gdp_table import Measure, YearEnd
from motoka.files.upload import Upload
from motoka.store import drafts

router = APIRouter(prefix="/v1", tags=["Drafts"], dependencies=[ADMINS])


def _option(name: str) -> Any:
    return Query(description=GdpOptions.model_fields[name].description)


async def _options(
    source: Annotated[str | None, _option("source")] = None,
    measure: Annotated[Measure | None, _option("measure")] = None,
    year_end: Annotated[YearEnd | None, _option("year_end")] = None,
    scenario: Annotated[str | None, _option("scenario")] = None,
    others: Annotated[Literal["follow", "keep"], _option("others")] = "follow",
    after: Annotated[Literal["keep", "hold"], _option("after")] = "keep",
) -> GdpOptions:
    return validate(
        GdpOptions,
        {
            "source": source,
            "measure": measure,
            "year_end": year_end,
            "scenario": scenario,
            "others": others,
            "after": after,
        },
    )


@router.put("/drafts/{id}/gdp", response_model=CheckedDraft, responses=WITH_ETAG)
async def replace_draft_gdp(
    services: ServicesDep,
    checker: CheckerDep,
    actor: Actor,
    draft_id: DraftId,
    expected: ExpectedHash,
    options: Annotated[GdpOptions, Depends(_options)],
    upload: Annotated[Upload, Depends(FileBody(limit=MAX_DOCUMENT_BYTES))],
) -> Response:
    """Take a scenario's GDP growth from a table of real GDP by year. If it is refused, the draft is unchanged."""

    def work() -> dict[str, Any]:
        draft = drafts.get_draft(services.database, draft_id, expected)
        document, notes = replace_gdp_path(draft.document(), upload, options)
        return checker.row(drafts.update_draft(services.database, actor, draft, document, notes), document, notes)

    return draft_response(await services.jobs.run(work))
