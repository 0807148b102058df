"""Figures that have changed while the source or reason given for them has not."""

from collections.abc import Iterator
from typing import Any

from motoka.assumptions.document import SetDocument
from motoka.assumptions.fields import Table
from motoka.assumptions.walk import Path, dotted, leaves
from motoka.errors import Finding

CITATIONS = ("reason", "source")
NAMES_SHOWN = 4


def unchanged_citations(before: SetDocument, after: SetDocument) -> Iterator[Finding]:
    """One warning for each source or reason that would be published beside figures that it was not written for."""
    old, new = ({path: value for path, _, value in leaves(document)} for document in (before, after))
    changed: dict[Path, list[str]] = {}
    for path in new | old:
        was, now = old.get(path), new.get(path)
        if isinstance(was, Table) and isinstance(now, Table):
            if was.source == now.source and _has_new_figures(was, now):
                yield _warning((*path, "source"), f"The figures of {path[-1]} have")
        elif was != now and not any(isinstance(side, Table) for side in (was, now)) and not _is_prose(path, was, now):
            citations = _citations(path, old, new)
            if citations and all(old.get(citation) == new.get(citation) for citation in citations):
                changed.setdefault(citations[0], []).append(dotted(path[len(citations[0]) - 1 :]))
    for citation, names in changed.items():
        more = f" and {len(names) - NAMES_SHOWN} more" if len(names) > NAMES_SHOWN else ""
        yield _warning(citation, f"{', '.join(names[:NAMES_SHOWN])}{more} {'have' if names[1:] else 'has'}")


def _warning(citation: Path, what: str) -> Finding:
    kind = "source" if citation[-1].endswith("source") else "reason"
    return Finding(
        f"{what} changed, but this {kind} has not. Update it, as it is published for good.", dotted(citation)
    )


def _has_new_figures(before: Table[Any], after: Table[Any]) -> bool:
    """Rows that were only put in another order or removed are still the source's."""
    return before.rows != after.rows and not set(after.rows) <= set(before.rows)


def _is_prose(path: Path, *sides: Any) -> bool:
    return path[-1].endswith((*CITATIONS, "title", "description")) or any(
        " " in str(s) for s in sides if type(s) is str
    )


def _citations(path: Path, old: dict[Path, Any], new: dict[Path, Any]) -> list[Path]:
    """The nearest texts that account for a value: `size_reason` for `size_growth_pct`, or else its group's own."""
    stems = path[-1].split("_")
    own = [(*path[:-1], "_".join([*stems[:count], kind])) for count in range(len(stems), 0, -1) for kind in CITATIONS]
    groups = [[(*path[:depth], kind) for kind in CITATIONS] for depth in range(len(path) - 1, 0, -1)]
    levels = ([citation for citation in level if citation in old or citation in new] for level in (own, *groups))
    return next(filter(None, levels), [])
