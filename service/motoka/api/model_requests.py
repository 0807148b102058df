"""What calibrations and backtests share: data that are supplied, or taken from a published set."""

from copy import copy
from typing import Annotated, Any

from fastapi import Depends, Query
from pydantic import BaseModel, ConfigDict, Field, create_model

from motoka.common.limits import MAX_VERSION
from motoka.common.schema import Strict, validate
from motoka.errors import InvalidInputError
from motoka.store.catalogue import Catalogue, Version

SET_HELP = "Take from this set whatever data and options are not given."
VERSION_HELP = "That set's version. Default: the current one."
AS_OF_HELP = "In place of `version`: the one that was current then."


class Source(Strict):
    set: str | None = Field(None, description=SET_HELP)
    version: int | None = Field(None, ge=0, le=MAX_VERSION, description=VERSION_HELP)
    as_of: str | None = Field(None, description=AS_OF_HELP)


async def _source_query(
    set_name: Annotated[str | None, Query(alias="set", description=SET_HELP)] = None,
    version: Annotated[int | None, Query(ge=0, le=MAX_VERSION, description=VERSION_HELP)] = None,
    as_of: Annotated[str | None, Query(description=AS_OF_HELP)] = None,
) -> dict[str, Any]:
    return {"set": set_name, "version": version, "as_of": as_of}


SourceQuery = Annotated[dict[str, Any], Depends(_source_query)]


def split_source(fields: dict[str, Any], catalogue: Catalogue) -> tuple[Version | None, dict[str, Any]]:
    """The version that the fields name, if any, and the other fields."""
    source = validate(Source, {name: value for name, value in fields.items() if name in Source.model_fields})
    others = {name: value for name, value in fields.items() if name not in Source.model_fields}
    if source.set is None:
        if source != Source():
            raise InvalidInputError("Name the set that this is a version of.", field="set", choices=catalogue.sets)
        return None, others
    return catalogue.select(source.set, source.version, source.as_of), others


def described_body(name: str, request: type[BaseModel], *, from_set: bool, **more: Any) -> type[BaseModel]:
    """For the OpenAPI document. Nothing is required, as the query string or a set may supply any field."""
    fields = request.model_fields | (Source.model_fields if from_set else {})
    described: dict[str, Any] = {key: (field.annotation, copy(field)) for key, field in fields.items()}
    config = ConfigDict(extra="forbid", json_schema_extra=_require_nothing)
    return create_model(name, __config__=config, __doc__=request.__doc__, **(more | described))


def _require_nothing(schema: dict[str, Any]) -> None:
    schema.pop("required", None)
