import pytest
from sqlalchemy import select

from motoka.assumptions.validation import parse_document
from motoka.errors import ConflictError, ForbiddenError
from motoka.store import publishing
from motoka.store.drafts import approve_draft, create_draft, delete_draft, update_draft
from motoka.store.tables import audit_events
from tests.support.publishing import with_growth


@pytest.fixture
def growing(rr394):
    return lambda pct: parse_document(with_growth(rr394, pct))


@pytest.fixture
def draft(engine, growing):
    return create_draft(engine, "author", "rr394", growing(1))


def test_a_later_editor_cannot_approve_their_own_edit(engine, draft, growing):
    edited = update_draft(engine, "second", draft, growing(2))
    assert edited.editors == ["author", "second"]
    with pytest.raises(ForbiddenError):
        approve_draft(engine, "second", edited.id, edited.content_hash)


def test_an_edit_of_an_outdated_copy_is_refused(engine, draft, growing):
    update_draft(engine, "author", draft, growing(2))
    with pytest.raises(ConflictError, match="has changed"):
        update_draft(engine, "second", draft, growing(3))


def test_saving_the_same_content_is_no_edit(engine, draft, growing):
    approved = approve_draft(engine, "second", draft.id, draft.content_hash)
    assert update_draft(engine, "second", approved, growing(1)) == approved


def test_discarding_a_draft_is_recorded(engine, draft):
    delete_draft(engine, "second", draft.id)
    with engine.connect() as connection:
        last = connection.execute(select(audit_events).order_by(audit_events.c.id.desc())).first()
    assert (last.action, last.actor) == ("draft.deleted", "second")


def test_an_edit_made_while_the_forecast_is_computed_stops_the_publish(engine, draft, growing, monkeypatch):
    freeze = publishing.freeze_json

    def freeze_during_an_edit(content):
        update_draft(engine, "second", draft, growing(2))
        return freeze(content)

    monkeypatch.setattr(publishing, "freeze_json", freeze_during_an_edit)
    with pytest.raises(ConflictError, match="has changed"):
        publishing.publish_draft(engine, "author", draft.id, "A test.", require_approval=False)
