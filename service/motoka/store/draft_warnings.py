"""What an admin should know about a draft before publishing it."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator

from motoka.assumptions.checks.cautions import cautions
from motoka.assumptions.checks.citations import unchanged_citations
from motoka.assumptions.diff import InputChange, changed_inputs
from motoka.assumptions.document import SetDocument
from motoka.assumptions.model_areas import changed_model_areas
from motoka.errors import Finding
from motoka.forecast.crossings import crossed_scenarios
from motoka.store.catalogue import Catalogue, Version
from motoka.store.version_store import VersionStore

FIELDS_NAMED = 8


def draft_warnings(
    version_store: VersionStore, catalogue: Catalogue, set_name: str, document: SetDocument
) -> list[Finding]:
    """What is unlikely in the document itself, and in how it differs from the set's current version."""
    versions, current = catalogue.sets.get(set_name, []), catalogue.current(set_name)
    if current is None:
        return [*cautions(document), *crossed_scenarios(document)]
    published = version_store.document(current)
    is_new_edition = (document.edition or 1) > (published.edition or 1)
    standing = [version for version in versions if not version.withdrawn_at]
    return [
        *(_not_carried if is_new_edition else _undone)(version_store, standing, document),
        *_from_withdrawn(version_store, versions[-1], current, document),
        *changed_model_areas(published, document),
        *cautions(document),
        *crossed_scenarios(document),
        *unchanged_citations(published, document),
    ]


def _undone(version_store: VersionStore, standing: list[Version], document: SetDocument) -> Iterator[Finding]:
    """A file that was saved before the current version was published puts back what that version changed."""
    if len(standing) < 2:
        return
    previous, current = standing[-2:]
    before = version_store.document(previous)
    kept = {(change.field, change.row) for change in changed_inputs(before, document)}
    made = changed_inputs(before, version_store.document(current))
    if fields := _named(change for change in made if (change.field, change.row) not in kept):
        yield Finding(
            f"This undoes what version {current.version} changed in {fields}. If it began from an older copy, make "
            f"your edits to version {current.version} instead."
        )


def _not_carried(version_store: VersionStore, standing: list[Version], document: SetDocument) -> Iterator[Finding]:
    """A new edition replaces the whole set, and so every edit made since the last edition was published."""
    current = version_store.document(standing[-1])
    first = standing[bisect_left(standing, current.edition or 1, key=lambda v: version_store.document(v).edition or 1)]
    lost = {(change.field, change.row) for change in changed_inputs(current, document)}
    made = changed_inputs(version_store.document(first), current)
    if fields := _named(change for change in made if (change.field, change.row) in lost):
        yield Finding(
            f"This edition does not carry over your changes since version {first.version}, in {fields}. Make any that "
            "you still want again in this draft."
        )


def _from_withdrawn(
    version_store: VersionStore, newest: Version, current: Version, document: SetDocument
) -> Iterator[Finding]:
    if not newest.withdrawn_at:
        return
    published = version_store.document(current)
    drafted = {(change.field, change.row): change.after for change in changed_inputs(published, document)}
    mistaken = changed_inputs(published, version_store.document(newest))
    if fields := _named(each for each in mistaken if drafted.get((each.field, each.row), ...) == each.after):
        yield Finding(
            f"This repeats what version {newest.version} changed in {fields}, and that version was withdrawn."
        )


def _named(changes: Iterable[InputChange]) -> str:
    fields = list(dict.fromkeys(change.field for change in changes))
    more = f" and {len(fields) - FIELDS_NAMED} more" if len(fields) > FIELDS_NAMED else ""
    return ", ".join(fields[:FIELDS_NAMED]) + more
