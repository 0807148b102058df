"""Admin: a page for each common change. Each starts a draft from the current version, or adds to an open draft."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated

from fastapi import Depends, Query, Response

from motoka.api.selection import DEFAULT_SET
from motoka.assumptions.document import SetDocument
from motoka.assumptions.model_areas import ModelAreaDefinition, with_model_area
from motoka.common.limits import MAX_BODY_BYTES
from motoka.common.schema import validate
from motoka.errors import Finding, InvalidInputError, MotokaError
from motoka.files.documents import replace_table
from motoka.files.gdp_path import GdpOptions, replace_gdp_path
from motoka.store import drafts
from motoka.store.drafts import Draft
from motoka.web.forms import FORM_REFUSALS, Form, SetName, Text, read_form
from motoka.web.page import AdminPage, Page, redirect
from motoka.web.routing import site_router
from motoka.web.views import pick

router = site_router("/admin/tasks/{task}")

Edited = tuple[SetDocument, list[Finding]]
PROJECTIONS = {
    "national_projections": "The nation",
    "area_projections": "Regions and districts",
    "variant_projections": "Districts, to update only their spread from low to high",
}


def _load_gdp(document: SetDocument, form: Form) -> Edited:
    options = validate(GdpOptions, form.given(*GdpOptions.model_fields))
    return replace_gdp_path(document, form.pasted_or_upload(), options)


def _load_projections(document: SetDocument, form: Form) -> Edited:
    pick(PROJECTIONS, form["table"], "table")
    return replace_table(document, form["table"], form.upload(), **form.given("source", "percentiles"))


def _load_zones(document: SetDocument, form: Form) -> Edited:
    return replace_table(document, "census_zones", form.upload(), **form.given("source"))


def _add_model_area(document: SetDocument, form: Form) -> Edited:
    zones = re.findall(r"[^\s,;]+", form["zones"])
    definition = {"name": form["full_name"], "areas": list(form.ticked), "zones": zones, "source": form["source"]}
    return with_model_area(document, form["model"], validate(ModelAreaDefinition, definition))


TASKS: dict[str, Callable[[SetDocument, Form], Edited]] = {
    "gdp": _load_gdp,
    "projections": _load_projections,
    "zones": _load_zones,
    "model-area": _add_model_area,
}
"""By the name of the task's page, and of its template in templates/tasks."""


@dataclass(frozen=True)
class Target:
    """What a task changes."""

    task: str
    set_name: str
    draft: Draft | None
    document: SetDocument


def _target(
    page: AdminPage, task: str, set_name: SetName = DEFAULT_SET, draft_id: Annotated[Text, Query(alias="draft")] = None
) -> Target:
    pick(TASKS, task, "task")
    if draft_id:
        draft = drafts.get_draft(page.services.database, draft_id)
        return Target(task, draft.set_name, draft, draft.document())
    return Target(task, set_name, None, page.services.version_store.document(page.catalogue.resolve(set_name)))


TargetDep = Annotated[Target, Depends(_target)]


@router.get("")
def task_form(page: AdminPage, target: TargetDep) -> Response:
    """The task's empty form."""
    return _task_page(page, target, Form({}))


def _task_page(page: Page, target: Target, form: Form, error: MotokaError | None = None) -> Response:
    listed = [] if target.draft else drafts.list_drafts(page.services.database, target.set_name)
    open_drafts = [each for each in listed if not page.catalogue.newer_than(target.set_name, each["base_version"])]
    template = f"tasks/{target.task}.html"
    return page.render(template, error, **vars(target), form=form, open_drafts=open_drafts, projections=PROJECTIONS)


@router.post("")
async def do_task(page: AdminPage, target: TargetDep) -> Response:
    """Make the change and show its preview. A change that is refused leaves no draft behind."""
    form, database = await read_form(page, MAX_BODY_BYTES), page.services.database

    def work() -> Draft:
        if not target.draft and not (form["name"] and form["reason"]):
            raise InvalidInputError("Give the draft a name and a reason, for its reviewer to read.")
        document, notes = TASKS[target.task](target.document, form)
        if target.draft:
            return drafts.update_draft(database, page.actor, target.draft, document, notes)
        return drafts.create_draft(database, page.actor, target.set_name, document, form["name"], form["reason"], notes)

    try:
        draft = await page.services.jobs.run(work)
    except FORM_REFUSALS as error:
        return await page.services.jobs.run(_task_page, page, target, form, error)
    return redirect(f"/admin/drafts/{draft.id}")
