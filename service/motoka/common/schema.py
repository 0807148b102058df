"""Building blocks of every validated input and described output: set documents, request bodies and result rows."""

import difflib
import re
from collections.abc import Sequence
from types import UnionType
from typing import Annotated, Any, TypeVar, Union, get_args, get_origin

from pydantic import BaseModel, ConfigDict, Field, ValidationError, model_validator
from pydantic.fields import FieldInfo
from pydantic_core import ErrorDetails, PydanticCustomError

from motoka.common.limits import MAX_FINDINGS, MAX_TEXT_CHARACTERS
from motoka.errors import Finding, InvalidInputError

Range = tuple[float, float]
M = TypeVar("M", bound=BaseModel)

# Postgres cannot store NUL, UTF-8 cannot hold a lone surrogate, and workbooks drop the other control characters.
UNSTORABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")

CODE_PATTERN = r"^[^\x00-\x1f\ufffe\uffff]*$"
NAME_PATTERN = r"^[a-z0-9][a-z0-9_-]{0,39}$"
MODEL_AREA_PATTERN = r"^[A-Z][A-Z0-9_-]{1,19}$"
PATTERNS_IN_WORDS = {
    CODE_PATTERN: "This cannot hold a tab, a line break or another control character",
    NAME_PATTERN: "A name is up to 40 lower-case letters, digits, - and _, with no spaces",
    MODEL_AREA_PATTERN: "A model area's short name is 2 to 20 capitals, digits, - and _, starting with a capital",
    r"^[0-9]{2}$": "Give the code as two digits, such as 02",
    r"^[0-9]{3}$": "Give the code as three digits, such as 060",
    r"^[0-9]{2,3}$": "Give a region's two digits or a district's three, such as 02 or 060",
}


def quantity(description: str, unit: str, allowed: Range, likely: Range | None = None, *, default: Any = ...) -> Any:
    """A number. Outside `allowed` it is refused; outside `likely` it draws a warning."""
    extra: dict[str, Any] = {"unit": unit, "likely": list(likely or allowed)}
    return Field(default, description=description, ge=allowed[0], le=allowed[1], json_schema_extra=extra)


def calendar_year(description: str = "Calendar year.", *, default: Any = ...) -> Any:
    return quantity(description, "year", (1900, 2200), default=default)


def text(description: str, *, pattern: str | None = None, default: Any = ...) -> Any:
    return Field(default, description=description, min_length=1, max_length=MAX_TEXT_CHARACTERS, pattern=pattern)


def measure(description: str, unit: str, *, default: Any = ..., since: str | None = None) -> Any:
    """A figure in a result row. `since` names the release that added it to a table which an earlier one served."""
    return _column(description, default, {"unit": unit}, since)


def label(description: str, *, since: str | None = None) -> Any:
    """A column of a result row that is not a figure. `since` is as for `measure`."""
    return _column(description, ..., {}, since)


def _column(description: str, default: Any, extra: dict[str, Any], since: str | None) -> Any:
    # Versions that were published before a column was added lack it, so it cannot be required.
    default, extra = (None, extra | {"since": since}) if since else (default, extra)
    return Field(default, description=description, json_schema_extra=extra)


def declared(field: FieldInfo, key: str) -> Any:
    """What `quantity` or `measure` declared about a field under `key`, if anything."""
    return field.json_schema_extra.get(key) if isinstance(field.json_schema_extra, dict) else None


def allowed_range(field: FieldInfo) -> list[float] | None:
    """The lowest and highest value that `quantity` allows."""
    found = [getattr(rule, side) for side in ("ge", "le") for rule in field.metadata if hasattr(rule, side)]
    return found if len(found) == 2 else None


def alternatives(annotation: Any) -> list[Any]:
    """The types that an annotation admits, without `Annotated` wrappers."""
    origin = get_origin(annotation)
    if origin is Annotated:
        return alternatives(get_args(annotation)[0])
    if origin in (Union, UnionType):
        return [member for argument in get_args(annotation) for member in alternatives(argument)]
    return [annotation]


class Strict(BaseModel):
    """Refuses unknown keys, NaN, infinity, true or false in place of a number, and text that cannot be stored."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, str_strip_whitespace=True)

    @model_validator(mode="before")
    @classmethod
    def _screen_values(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        for key, value in data.items():
            if isinstance(value, str) and UNSTORABLE.search(value):
                raise PydanticCustomError("unstorable", "Holds a control character", {"key": key})
            field = cls.model_fields.get(key) if isinstance(value, bool) else None
            if field and bool not in alternatives(field.annotation):
                raise PydanticCustomError("boolean", "Cannot be true or false", {"key": key})
        return data


def validate(model: type[M], data: Any) -> M:
    """Validate user input, reporting every fault at once."""
    try:
        return model.model_validate(data)
    except ValidationError as error:
        raise InvalidInputError.of(findings_from(error.errors(), model)) from None


def findings_from(errors: Sequence[ErrorDetails], model: type[BaseModel] | None = None) -> list[Finding]:
    """Pydantic's errors in plain words. With the model, an unknown key comes with the keys that are valid there."""
    return [_finding(error, model) for error in errors[:MAX_FINDINGS]]


def _finding(error: ErrorDetails, model: type[BaseModel] | None) -> Finding:
    location = error["loc"]
    if error["type"] in ("unstorable", "boolean"):
        location = (*location, error["ctx"]["key"])
    field = printable(".".join(str(part) for part in location if part != "[key]")) or None
    if error["type"] == "extra_forbidden":
        keys = _keys_at(model, location[:-1])
        close = difflib.get_close_matches(str(location[-1])[:100], keys, n=1, cutoff=0.8)
        return Finding(
            f"Unknown key. Did you mean {close[0]}?" if close else "Unknown key.", field, choices=keys or None
        )
    if error["type"] == "missing":
        return Finding("This is required.", field)
    message = printable(error["msg"].removeprefix("Value error, ").rstrip("."), 1000)
    given = error["input"]
    shown = isinstance(given, str | float) or (isinstance(given, int) and abs(given) < 10**30)
    if error["type"] == "string_pattern_mismatch":
        message = PATTERNS_IN_WORDS.get(error["ctx"]["pattern"], message)
    choices = None
    if error["type"] in ("literal_error", "enum"):
        message = "Not a valid choice"
        choices = tuple(choice.strip("'") for choice in re.split(", | or ", error["ctx"]["expected"]))
    got = f" (got {printable(repr(given), 60)})" if shown else ""
    return Finding(f"{message}{got}.", field, choices=choices)


def printable(value: str, length: int = 200) -> str:
    """Users' text, cut and cleaned so that it can be quoted in a message."""
    return UNSTORABLE.sub("\ufffd", value if len(value) <= length else f"{value[:length]}...")


def _keys_at(annotation: Any, location: tuple[int | str, ...]) -> tuple[str, ...]:
    for candidate in alternatives(annotation):
        if isinstance(candidate, type) and issubclass(candidate, BaseModel):
            if not location:
                return tuple(field.alias or name for name, field in candidate.model_fields.items())
            if field := candidate.model_fields.get(str(location[0])):
                return _keys_at(field.annotation, location[1:])
        elif location and get_origin(candidate) in (list, dict):
            return _keys_at(get_args(candidate)[-1], location[1:])
    return ()
