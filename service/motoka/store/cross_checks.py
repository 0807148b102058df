"""Cross-checks of regional models, kept against the version that they were checked with."""

from collections.abc import Iterator, Sequence
from typing import Any

from sqlalchemy import Engine

from motoka.analysis.cross_check.figures import CheckedFigure
from motoka.analysis.cross_check.run import overall
from motoka.common.limits import MAX_PAGE_SIZE
from motoka.errors import Finding
from motoka.store.analyses import Analysis, list_analyses, store_analysis
from motoka.store.catalogue import Version
from motoka.store.paging import Window
from motoka.store.version_store import VersionStore


def store_cross_check(
    database: Engine,
    actor: str,
    version: Version,
    scenario: str,
    model: str,
    figures: Sequence[CheckedFigure],
    warnings: Sequence[Finding],
    not_read: Sequence[str] = (),
) -> tuple[Analysis, dict[str, Any]]:
    """The analysis and its content, as `get_analysis` will give them.

    `not_read` names the columns and rows that looked like measures but were left out. Any calls for a review.
    """
    deviations = [figure.deviation_pct for figure in figures if figure.deviation_pct is not None]
    summary = {
        "scenario": scenario,
        "verdict": "review" if not_read else overall(figure.verdict for figure in figures),
        "years": sorted({figure.year for figure in figures}),
        "measures": list(dict.fromkeys(figure.measure for figure in figures)),
        "largest_deviation_pct": max(deviations, key=abs, default=None),
    }
    content = {
        "rows": [figure.model_dump() for figure in figures],
        "warnings": [warning.as_dict() for warning in warnings],
        "not_read": list(not_read),
    }
    return store_analysis(database, actor, "cross_check", model, content, summary, version), content


def cross_check_row(check: Analysis) -> dict[str, Any]:
    return {
        "id": check.id,
        "model": check.subject,
        "set": check.set_name,
        "version": check.version,
        "checked_at": check.created_at,
        "checked_by": check.created_by,
        **check.summary,
    }


def agreement(database: Engine, version_store: VersionStore, version: Version) -> list[dict[str, Any]]:
    """Each model area's newest check against `version` in each scenario, or one row to say that it has none."""
    newest: dict[tuple[str, str], Analysis] = {}
    for check in _checks_of(database, version):
        newest.setdefault((check.subject, check.summary["scenario"]), check)
    rows = []
    for model in version_store.table(version, "model_areas", version.default_scenario).distinct("area_code"):
        checks = [newest[model, scenario] for scenario in version.scenarios if (model, scenario) in newest]
        unchecked = {"model": model, "set": version.set_name, "version": version.version, "verdict": "not_checked"}
        rows += [cross_check_row(check) for check in checks] or [unchecked]
    return rows


def _checks_of(database: Engine, version: Version) -> Iterator[Analysis]:
    before = None
    while True:
        window = Window(MAX_PAGE_SIZE, before)
        page, before = list_analyses(
            database, "cross_check", window, set_name=version.set_name, version=version.version
        )
        yield from page
        if before is None:
            return
