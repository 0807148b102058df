"""An allocation as it is served: from the upload and the published totals to the bytes of the answer."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, fields
from typing import Any

from motoka.analysis.allocation.collector import collector_paused
from motoka.analysis.allocation.problem import SetScenario
from motoka.analysis.allocation.request import CATEGORY_CELLS, ZONE_CELLS, AllocationRequest, parse_request
from motoka.analysis.allocation.result import Allocation
from motoka.analysis.allocation.run import allocate
from motoka.analysis.selection import find_area
from motoka.api.listing import json_response
from motoka.api.selection import DEFAULT_SET
from motoka.common.tabular import Provenance
from motoka.common.years import parse_years
from motoka.errors import Finding, InvalidInputError
from motoka.files.allocations import write_allocation
from motoka.files.model_inputs import ModelInputs
from motoka.files.upload import Upload
from motoka.store.catalogue import Catalogue, Version
from motoka.store.version_store import VersionStore


@dataclass(frozen=True)
class Served:
    allocation: Allocation
    warnings: list[Finding]
    version: Version | None = None
    scenario: str = ""
    model: str | None = None
    year: int | None = None

    @collector_paused()
    def content(self, format: str, by_category: bool) -> bytes:
        zones, categories = self.allocation.zones, self.allocation.categories
        table = categories if by_category else zones
        if table is None:
            raise InvalidInputError("No categories were sent.", field="by")
        provenance = self.version.provenance(self.scenario) if self.version else None
        if format != "json":
            return write_allocation(format, table, provenance, self.model, self.year)
        answer = {
            **(asdict(provenance) if provenance else dict.fromkeys(field.name for field in fields(Provenance))),
            "model": self.model,
            "year": self.year,
            "rows": zones.records(),
            "categories": categories and categories.records(),
            "diagnostics": self.allocation.diagnostics.model_dump(),
            "warnings": [warning.as_dict() for warning in self.warnings],
        }
        return bytes(json_response(answer).body)


@collector_paused()
def allocate_upload(
    version_store: VersionStore, catalogue: Catalogue, upload: Upload, options: Mapping[str, Any]
) -> Served:
    inputs = ModelInputs.read(upload, options, lambda _: ("zones", ZONE_CELLS), categories=CATEGORY_CELLS)
    with inputs.locating_faults():
        request = parse_request(inputs.fields)
        if not request.needs_set:
            return Served(allocate(request), inputs.notes)
        version = catalogue.select(request.set or DEFAULT_SET, request.version, request.as_of)
        scenario = version.scenario(request.scenario)
        control = _control_total(version_store, version, scenario, request)
        source = SetScenario(version_store.document(version), scenario) if request.method == "household_model" else None
        allocation = allocate(request, control, source)
    return Served(allocation, inputs.notes, version, scenario, control and control["area_code"], request.year)


def _control_total(version_store: VersionStore, version: Version, scenario: str, request: AllocationRequest) -> Any:
    """The model area's published row, unless the request has totals of its own."""
    if request.model is None:
        return None
    table = version_store.table(version, "model_areas", scenario)
    years = parse_years(str(request.year), version.years, "year")
    return table.where({"area_code": [find_area(table, request.model, "model")], "year": years}).records()[0]
