"""Checks of the cross-check tolerances against the rest of its set."""

from collections.abc import Iterator

from motoka.assumptions.document import SetDocument
from motoka.errors import Finding


def errors(document: SetDocument) -> Iterator[Finding]:
    if tolerances := document.tolerances:
        for name in ("agree_pct", "class_agree_pct"):
            if getattr(tolerances, name) > tolerances.review_pct:
                yield Finding(f"This cannot be above review_pct, {tolerances.review_pct:g}.", f"tolerances.{name}")
