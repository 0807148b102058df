"""Policy levers that one scenario sets differently from the rest."""

from collections.abc import Iterator, Mapping

from motoka.assumptions.document import SetDocument
from motoka.errors import Finding


def unknown_scenarios(document: SetDocument, levers: Mapping[str, object] | None, field: str) -> Iterator[Finding]:
    for name in levers or ():
        if name not in document.scenarios:
            yield Finding("No such scenario.", f"{field}.{name}", choices=tuple(document.scenarios))
