"""The formats in which a forecast is served. The same table always gives the same bytes."""

from collections.abc import Callable
from dataclasses import dataclass

from motoka.common.tabular import Provenance, Tabular
from motoka.files.formats.exchange import write_iamc, write_sdmx_csv
from motoka.files.formats.plain import write_csv, write_json
from motoka.files.formats.xlsx import XLSX_MEDIA_TYPE, write_xlsx

__all__ = ["FORMATS", "Format", "write_csv", "write_xlsx"]


@dataclass(frozen=True)
class Format:
    media_type: str
    extension: str
    write: Callable[[Tabular, Provenance], bytes]


# IAMC has no media type of its own, so `Accept: text/csv` means the first entry that has it.
FORMATS: dict[str, Format] = {
    "json": Format("application/json", "json", write_json),
    "csv": Format("text/csv; charset=utf-8", "csv", write_csv),
    "xlsx": Format(XLSX_MEDIA_TYPE, "xlsx", write_xlsx),
    "iamc": Format("text/csv; charset=utf-8", "iamc.csv", write_iamc),
    "sdmx-csv": Format("application/vnd.sdmx.data+csv; version=2.0.0; charset=utf-8", "sdmx.csv", write_sdmx_csv),
}
