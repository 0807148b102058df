"""What an admin should know about a draft before publishing it."""

from collections.abc import Iterator

from motoka.assumptions.checks.cautions import cautions
from motoka.assumptions.checks.citations import unchanged_citations
from motoka.assumptions.diff import changed_inputs
from motoka.assumptions.document import SetDocument
from motoka.errors import Finding
from motoka.forecast.crossings import crossed_scenarios
from motoka.store.catalogue import Catalogue
from motoka.store.version_store import VersionStore

FIELDS_NAMED = 5


def draft_warnings(
    version_store: VersionStore, catalogue: Catalogue, set_name: str, document: SetDocument
) -> list[Finding]:
    """What is unlikely in the document itself, and in how it differs from the set's current version."""
    current = catalogue.current(set_name)
    return [
        *_undone(version_store, catalogue, set_name, document),
        *cautions(document),
        *crossed_scenarios(document),
        *(unchanged_citations(version_store.document(current), document) if current else ()),
    ]


def _undone(
    version_store: VersionStore, catalogue: Catalogue, set_name: str, document: SetDocument
) -> Iterator[Finding]:
    """A file that was saved before the current version was published puts back what that version changed."""
    standing = [version for version in catalogue.sets.get(set_name, []) if not version.withdrawn_at]
    if len(standing) < 2:
        return
    previous, current = standing[-2:]
    before = version_store.document(previous)
    kept = {(change.field, change.row) for change in changed_inputs(before, document)}
    made = changed_inputs(before, version_store.document(current))
    if fields := list(dict.fromkeys(change.field for change in made if (change.field, change.row) not in kept)):
        more = f" and {len(fields) - FIELDS_NAMED} more" if len(fields) > FIELDS_NAMED else ""
        yield Finding(
            f"This undoes what version {current.version} changed in {', '.join(fields[:FIELDS_NAMED])}{more}. If it "
            f"began from an older copy, make your edits to version {current.version} instead."
        )
