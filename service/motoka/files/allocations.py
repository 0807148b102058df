"""The files that an allocation is saved as."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from motoka.common.tabular import Column, Provenance, Tabular
from motoka.errors import Finding, InvalidInputError
from motoka.files.formats import FORMATS, write_csv, write_xlsx
from motoka.files.formats.plain import csv_text
from motoka.files.model_formats import write_dbase, write_emme, write_visum
from motoka.files.populationsim import ZIP_MEDIA_TYPE, write_populationsim
from motoka.files.structured import parse_json
from motoka.files.upload import Upload


@dataclass(frozen=True)
class AllocationFile:
    """A format, and how to write a table with its provenance and warnings in it."""

    media_type: str
    extension: str
    write: Callable[[Tabular, Provenance | None, Sequence[Finding]], bytes]


def _write_csv(table: Tabular, provenance: Provenance | None, warnings: Sequence[Finding] = ()) -> bytes:
    """A CSV file has no place for warnings."""
    return write_csv(table, provenance)


ALLOCATION_FILES = {
    "csv": AllocationFile(FORMATS["csv"].media_type, "csv", _write_csv),
    "xlsx": AllocationFile(FORMATS["xlsx"].media_type, "xlsx", write_xlsx),
    "populationsim": AllocationFile(ZIP_MEDIA_TYPE, "zip", write_populationsim),
    "dbf": AllocationFile("application/vnd.dbf", "dbf", write_dbase),
    "visum": AllocationFile("application/x-visum-attributes", "att", write_visum),
    "emme": AllocationFile("application/x-emme-batch", "311", write_emme),
}
MODEL_COLUMN = Column("model", description="The model area.")
STATED = ("model", "year", "scenario", "set", "version", "content_hash")
YEAR_COLUMN = Column("year", description="The forecast year.")


def kept_column(heading: str) -> Column:
    """A column copied from the zones that were sent. Files have these last."""
    return Column(heading, description="Copied from the zones that were sent.", since="1.1")


def write_allocation(
    format: str,
    table: Tabular,
    provenance: Provenance | None,
    model: str | None,
    year: int | None,
    warnings: Sequence[Finding] = (),
) -> bytes:
    """Where a set was used, each row says which of its figures were. A table of several years has its own column."""
    if format == "populationsim" and len(table.distinct("zone")) < len(table.rows) and "year" in table.names:
        raise InvalidInputError("A PopulationSim project is for one year of one scenario.", field="format")
    if format == "populationsim" and "category" in table.names:
        raise InvalidInputError("PopulationSim's control files are by zone, not by category.", field="by")
    if provenance:
        end = table.names.index("household_vehicles") + 1
        added = {MODEL_COLUMN: model} | ({} if "year" in table.names else {YEAR_COLUMN: year})
        rows = [[*row[:end], *added.values(), *row[end:]] for row in table.rows]
        table = replace(table, columns=(*table.columns[:end], *added, *table.columns[end:]), rows=rows)
    return ALLOCATION_FILES[format].write(table, provenance, warnings)


def as_zone_table(upload: Upload) -> Upload:
    """An allocation's answer in JSON, as the CSV file that says the same. Any other upload is unchanged."""
    if upload.is_workbook or b'"diagnostics"' not in upload.content or not upload.content.lstrip().startswith(b"{"):
        return upload
    answer = parse_json(upload.content, upload.encoding)
    rows = answer.get("rows")
    if "zones" in answer or not isinstance(rows, list) or set(map(type, rows)) != {dict}:
        return upload
    stated = {name: answer[name] for name in STATED if answer.get(name) is not None}
    names = list(stated | rows[0])
    lines = ([(stated | row).get(name) for name in names] for row in rows)
    return replace(
        upload, content=csv_text([names, *lines]).encode(), media_type="text/csv", filename="", encoding=None
    )
