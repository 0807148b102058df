"""Checks of the national model against the rest of its set."""

from collections.abc import Iterator

from motoka.assumptions.document import SetDocument
from motoka.common.limits import MAX_SERIES_LINKS
from motoka.errors import Finding
from motoka.models.national.registry import MODELS


def errors(document: SetDocument) -> Iterator[Finding]:
    national = document.national
    yield from national.model.errors("national.model", {name: model.parameters for name, model in MODELS.items()})
    for name in national.cross_check_models or ():
        if name not in MODELS:
            yield Finding(f"No model is called '{name}'.", "national.cross_check_models", choices=tuple(MODELS))
    links = national.series_links.rows if national.series_links else []
    if len(links) > MAX_SERIES_LINKS:
        yield Finding(f"A set may have at most {MAX_SERIES_LINKS} links.", "national.series_links")
    for link in links:
        if not link.already_applied and link.last_year >= document.base_year:
            message = f"A link scales earlier years to meet the base year, so it must end before {document.base_year}."
            yield Finding(message, "national.series_links")
