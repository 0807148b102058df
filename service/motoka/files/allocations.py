"""The files that an allocation is saved as."""

from collections.abc import Callable
from dataclasses import dataclass

from motoka.common.tabular import Column, Provenance, Tabular
from motoka.errors import InvalidInputError
from motoka.files.formats import FORMATS, write_csv, write_xlsx
from motoka.files.populationsim import ZIP_MEDIA_TYPE, write_populationsim


@dataclass(frozen=True)
class AllocationFile:
    media_type: str
    extension: str
    write: Callable[[Tabular, Provenance | None], bytes]


ALLOCATION_FILES = {
    "csv": AllocationFile(FORMATS["csv"].media_type, "csv", write_csv),
    "xlsx": AllocationFile(FORMATS["xlsx"].media_type, "xlsx", write_xlsx),
    "populationsim": AllocationFile(ZIP_MEDIA_TYPE, "zip", write_populationsim),
}
SOURCE_COLUMNS = (Column("model", description="The model area."), Column("year", description="The forecast year."))


def write_allocation(
    format: str, table: Tabular, provenance: Provenance | None, model: str | None, year: int | None
) -> bytes:
    """Where a set was used, each row says which of its figures were."""
    if format == "populationsim" and "category" in table.names:
        raise InvalidInputError("PopulationSim's control files are by zone, not by category.", field="by")
    if provenance:
        table = Tabular((*table.columns, *SOURCE_COLUMNS), [[*row, model, year] for row in table.rows])
    return ALLOCATION_FILES[format].write(table, provenance)
