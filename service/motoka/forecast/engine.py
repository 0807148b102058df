"""From a set document to every table that is frozen when it is published."""

from collections.abc import Callable

from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.regional import NATION_CODE, NATION_NAME
from motoka.common.tabular import Tabular
from motoka.forecast.fleet import fleet_and_travel_tables
from motoka.forecast.licences import licence_tables
from motoka.forecast.national_extras import national_band, national_extra_tables
from motoka.forecast.ownership import Ownership, forecast_ownership
from motoka.forecast.rows import NationalRow, OwnershipRow

# Raise this with any change that can alter a result: `motoka verify` recomputes only what this version published.
ENGINE_VERSION = "1"

Results = dict[tuple[str, str], Tabular]
"""Tables by name and scenario."""


def compute(document: SetDocument) -> Results:
    results: Results = {}
    for scenario in document.scenarios:
        ownership = forecast_ownership(document, scenario)
        for build in TABLE_BUILDERS:
            results |= {(name, scenario): table for name, table in build(ownership).items()}
    return results


def headline_tables(document: SetDocument, scenario: str) -> dict[str, Tabular]:
    """One scenario's ownership, fleet and travel without the band, for when many variants must be computed."""
    ownership = forecast_ownership(document, scenario)
    return _ownership_tables(ownership, with_band=False) | fleet_and_travel_tables(ownership)


def _ownership_tables(ownership: Ownership, with_band: bool = True) -> dict[str, Tabular]:
    tables = {name: Tabular.from_frame(OwnershipRow, frame) for name, frame in ownership.areas.items()}
    national = ownership.national.assign(area_code=NATION_CODE, area_name=NATION_NAME)
    if with_band:
        national = national.join(national_band(ownership))
    if ownership.areas:
        national = ownership.areas["national"].set_index("year").combine_first(national)
    return tables | {"national": Tabular.from_frame(NationalRow, national.reset_index())}


TABLE_BUILDERS: tuple[Callable[[Ownership], dict[str, Tabular]], ...] = (
    _ownership_tables,
    national_extra_tables,
    licence_tables,
    fleet_and_travel_tables,
)
