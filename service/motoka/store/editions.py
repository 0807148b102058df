"""Offering a newer edition of a bundled set to a database that was made with an older one."""

from sqlalchemy import Engine

from motoka import __version__
from motoka.assumptions.bundled import EDITION_NOTES, EDITIONS, load_bundled
from motoka.assumptions.document import SetDocument
from motoka.store.catalogue import Catalogue
from motoka.store.drafts import Draft, create_draft
from motoka.store.version_store import VersionStore


def editions_on_offer(version_store: VersionStore, catalogue: Catalogue) -> list[str]:
    """The bundled sets whose current version began from an older edition than this release carries."""
    offers = []
    for name, edition in EDITIONS.items():
        current = catalogue.current(name)
        if current and (version_store.document(current).edition or 1) < edition:
            offers.append(name)
    return offers


def draft_edition(
    database: Engine, actor: str, set_name: str, bundled: str, name: str | None = None, reason: str | None = None
) -> tuple[Draft, SetDocument]:
    """Start a draft of `set_name` that holds the bundled set as this release carries it."""
    document = load_bundled(bundled)
    name = name or f"Edition {document.edition or 1} of {bundled}"
    reason = (
        reason
        or f"The edition of '{bundled}' that comes with Motoka {__version__}. {EDITION_NOTES.get(bundled, '')}".strip()
    )
    return create_draft(database, actor, set_name, document, name, reason), document
