"""Adding one model area to a set, without rewriting the table of all of them."""

from pydantic import Field

from motoka.assumptions.document import SetDocument
from motoka.assumptions.validation import parse_document
from motoka.common.limits import MAX_AREAS
from motoka.common.schema import Strict, text
from motoka.errors import Finding, InvalidInputError

FIELD = "regional.model_areas"


class ModelAreaDefinition(Strict):
    """What a transport model covers."""

    name: str = text("The model area's full name.")
    areas: list[str] = Field(description="Its regions' and districts' codes, as text.", max_length=MAX_AREAS)
    source: str = text("Where the boundary comes from.")


def with_model_area(
    document: SetDocument, short_name: str, definition: ModelAreaDefinition
) -> tuple[SetDocument, list[Finding]]:
    """The document with this area added, and a note if it takes the place of one with the same short name."""
    if document.regional is None:
        raise InvalidInputError("This set is for the nation alone, so it cannot have model areas.", field=FIELD)
    if not definition.areas:
        raise InvalidInputError("Name at least one region or district.", field="areas")
    code, data = short_name.upper(), document.as_data()
    table = data["regional"]["model_areas"]
    others = [row for row in table["rows"] if row["model_area"] != code]
    notes = [Finding(f"{code} was already a model area, and has been replaced.")] if others != table["rows"] else []
    members = sorted(set(definition.areas))
    table["rows"] = others + [{"model_area": code, "name": definition.name, "area_code": area} for area in members]
    # Each added area has a line of the table's source, so that replacing the area replaces its line too.
    kept = [line for line in table["source"].splitlines() if not line.startswith(f"{code}: ")]
    table["source"] = "\n".join([*kept, f"{code}: {' '.join(definition.source.split())}"])
    return parse_document(data), notes
