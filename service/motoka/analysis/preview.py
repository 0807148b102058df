"""As much of a draft's forecast as its preview needs, which is a small part of what a publish stores."""

from motoka.assumptions.document import SetDocument
from motoka.common.tabular import Tabular
from motoka.forecast.engine import build_tables, headline_tables
from motoka.forecast.ownership import forecast_ownership
from motoka.forecast.tables.registry import TABLES


def preview_tables(document: SetDocument, scenario: str, published: SetDocument | None) -> dict[str, Tabular]:
    """One scenario's tables that a diff follows, exactly as they would be published.

    Its other forecasts are computed too, and so is each scenario that differs from `published`, so that inputs which
    give no forecast are refused here and not at the publish.
    """
    wanted = (table for table in TABLES.values() if table.compared or (table.is_forecast and not table.breakdown_of))
    tables = build_tables(forecast_ownership(document, scenario), wanted)
    shares_the_rest = published is not None and document == published.model_copy(
        update={name: getattr(document, name) for name in ("title", "description", "scenarios")}
    )
    for name, inputs in document.scenarios.items():
        if name != scenario and not (published and shares_the_rest and published.scenarios.get(name) == inputs):
            headline_tables(document, name)
    return {name: table for name, table in tables.items() if TABLES[name].compared}
