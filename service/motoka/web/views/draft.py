"""A draft as it would be published."""

from dataclasses import dataclass

from motoka.api.services import Services
from motoka.errors import InvalidInputError
from motoka.store.catalogue import Catalogue, Version
from motoka.store.comparisons import Preview
from motoka.store.drafts import Draft, get_draft
from motoka.web.charts import Chart, Line, LineChart, points
from motoka.web.views.changes import Changes, Focus


@dataclass(frozen=True)
class DraftView:
    draft: Draft
    current: Version | None
    preview: Preview | None = None
    changes: Changes | None = None
    fault: InvalidInputError | None = None
    """Why there is no preview. A valid document can still give no forecast, and must then be open to correction."""

    @classmethod
    def of(cls, services: Services, catalogue: Catalogue, draft_id: str, focus: Focus) -> "DraftView":
        draft = get_draft(services.database, draft_id)
        current = catalogue.current(draft.set_name)
        try:
            preview = services.comparisons.preview(draft, current, focus.scenario)
        except InvalidInputError as fault:
            if fault.findings[0].field == "scenario":
                raise
            return cls(draft, current, fault=fault)
        if current is None or preview.comparison is None:
            return cls(draft, current, preview)
        return cls(draft, current, preview, Changes(preview.comparison, focus, f"Version {current.version}", "Draft"))

    @property
    def charts(self) -> dict[str, Chart]:
        if self.changes and self.changes.areas:
            return self.changes.charts
        if self.preview is None:
            return {}
        line = Line("Draft", points(self.preview.tables["national"].records(), "cars_per_capita"), "main")
        return {
            "forecast": LineChart("Cars per person, New Zealand", "cars/person", (line,), source="Motoka, a draft.")
        }
