"""The answer to a request for an allocation, in each format."""

from dataclasses import asdict, dataclass, fields
from typing import Any

from fastapi import Request, Response

from motoka.analysis.allocation.result import Allocation
from motoka.api.delivery import deliver
from motoka.api.listing import json_response
from motoka.api.pull import make_pull
from motoka.common.memory import collector_paused
from motoka.common.tabular import SCENARIO_COLUMN, Provenance, Tabular
from motoka.errors import Finding, InvalidInputError
from motoka.files.allocations import ALLOCATION_FILES, YEAR_COLUMN, kept_column, write_allocation
from motoka.files.labels import label_called
from motoka.store.catalogue import Catalogue, Version

MEDIA_TYPES = {"json": "application/json"} | {name: file.media_type for name, file in ALLOCATION_FILES.items()}
PROVENANCE_LABELS = ("model", "set", "version", "content_hash")


@dataclass(frozen=True)
class Run:
    """One year of one scenario."""

    allocation: Allocation
    kept: dict[str, list[Any]]
    """The zones' other columns, by heading."""
    year: int | None = None
    scenario: str = ""


@dataclass(frozen=True)
class Served:
    """Every year and scenario that one request asked for."""

    runs: list[Run]
    warnings: list[Finding]
    version: Version | None = None
    model: str | None = None

    @property
    def allocation(self) -> Allocation:
        """The first run's."""
        return self.runs[0].allocation

    @property
    def scenario(self) -> str:
        """Several are joined by commas."""
        return ",".join(dict.fromkeys(run.scenario for run in self.runs))

    @property
    def year(self) -> int | None:
        """None if there are several."""
        return self.runs[0].year if len({run.year for run in self.runs}) == 1 else None

    def table(self, by_category: bool = False) -> Tabular:
        """Every run's rows. If there are several runs, each row has its year and scenario."""
        tables = [self._rows(run, by_category) for run in self.runs]
        return Tabular(tables[0].columns, [row for table in tables for row in table.rows])

    @collector_paused()
    def content(self, format: str, by_category: bool) -> bytes:
        """The answer as JSON, which has both zones and categories, or as a file of one or the other."""
        has_categories = self.allocation.categories is not None
        if by_category and not has_categories:
            raise InvalidInputError("No categories were sent.", field="by")
        provenance = self.version.provenance(self.scenario) if self.version else None
        if format != "json":
            return write_allocation(format, self.table(by_category), provenance, self.model, self.year, self.warnings)
        answer: dict[str, Any] = {
            **(asdict(provenance) if provenance else dict.fromkeys(field.name for field in fields(Provenance))),
            "model": self.model,
            "year": self.year,
            "rows": self.table().records(),
            "categories": self.table(by_category=True).records() if has_categories else None,
            "diagnostics": self.allocation.diagnostics.model_dump(),
            "warnings": [warning.as_dict() for warning in self.warnings],
        }
        if len(self.runs) > 1:
            answer["runs"] = [
                {"year": run.year, "scenario": run.scenario, "diagnostics": run.allocation.diagnostics.model_dump()}
                for run in self.runs
            ]
        return bytes(json_response(answer).body)

    def _rows(self, run: Run, by_category: bool) -> Tabular:
        table = (run.allocation.categories if by_category else None) or run.allocation.zones
        if len(self.runs) > 1:
            table = table.with_columns([YEAR_COLUMN, SCENARIO_COLUMN], [[run.year, run.scenario]] * len(table.rows))
        kept = {
            name: cells
            for name, cells in run.kept.items()
            if not (self.version and label_called(name) in PROVENANCE_LABELS)
        }
        if not kept:
            return table
        names = [*table.names, "category", "year", "scenario"]
        for heading in kept:
            while heading in names:
                heading = f"input_{heading}"
            names.append(heading)
        by_zone = dict(zip(run.allocation.zones.distinct("zone"), zip(*kept.values(), strict=True), strict=True))
        return table.with_columns(list(map(kept_column, names[-len(kept) :])), (by_zone[row[0]] for row in table.rows))


async def allocation_response(
    request: Request, catalogue: Catalogue, served: Served, format: str, content: bytes
) -> Response:
    """Send `served.content(format, ...)`, with a receipt if a published version was used."""
    if served.version:
        pull = make_pull(catalogue, served.version, content, MEDIA_TYPES[format], None, served.scenario, served.model)
        response = await deliver(request, catalogue, pull)
    else:
        response = Response(content, media_type=MEDIA_TYPES[format])
    response.raw_headers.append((b"motoka-warnings", b"%d" % len(served.warnings)))
    if format != "json":
        download = f'attachment; filename="allocation.{ALLOCATION_FILES[format].extension}"'
        response.raw_headers.append((b"content-disposition", download.encode()))
    return response
