"""JSON and YAML, read within bounds. A repeated key is refused, since either reading of it would be a guess."""

import json
import math
import re
from collections import Counter
from collections.abc import Iterator
from typing import Any

import yaml

from motoka.common.limits import MAX_DOCUMENT_BYTES, MAX_DOCUMENT_VALUES, MAX_NESTING, MAX_TABLE_CELLS, MAX_YAML_ALIASES
from motoka.common.schema import printable
from motoka.errors import InvalidInputError, MotokaError, TooLargeError
from motoka.files.encoding import decode

LARGEST_INTEGER = 2**63
TOO_DEEP = f"Values are nested more than {MAX_NESTING} deep."

# YAML 1.2's plain scalars, less any number with a leading zero: 060 is a district's code, not 60 or octal 48.
YAML_WORDS: dict[str, bool | None] = {"": None, "~": None} | {
    spelling: value
    for word, value in {"null": None, "true": True, "false": False}.items()
    for spelling in (word, word.title(), word.upper())
}
YAML_INTEGER = re.compile(r"[-+]?(0|[1-9][0-9]{0,17})")
YAML_FLOAT = re.compile(r"[-+]?(\.[0-9]+|(0|[1-9][0-9]*)(\.[0-9]*)?)([eE][-+]?[0-9]+)?")
YAML_TAGS = {
    None,
    "!",
    *(f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "null", "map", "seq")),
}


def parse_json(content: bytes, encoding: str | None = None) -> Any:
    text = decode(content, encoding)
    # Counted before parsing: as Python objects, values can take thirty times the room of their text.
    if text.count("{") + text.count("[") > MAX_DOCUMENT_VALUES or text.count(",") > MAX_TABLE_CELLS:
        limits = f"{MAX_DOCUMENT_VALUES:,} objects and lists, or {MAX_TABLE_CELLS:,} values"
        raise TooLargeError(f"The JSON holds more than {limits}.")
    try:
        value = json.loads(text, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        raise InvalidInputError(f"Not valid JSON at line {error.lineno}, column {error.colno}: {error.msg}.") from None
    except RecursionError:
        raise InvalidInputError(TOO_DEEP) from None
    except ValueError:
        raise InvalidInputError("The JSON holds a number with thousands of digits.") from None
    _screen([value], None)
    return value


def parse_yaml(content: bytes, encoding: str | None = None) -> Any:
    """Keys are always text. Dates, `no`, `on` and `12:30` stay text too, as in YAML 1.2."""
    if len(content) > MAX_DOCUMENT_BYTES:
        raise TooLargeError(f"The YAML is larger than the limit of {MAX_DOCUMENT_BYTES // 2**20} MiB.")
    events = yaml.parse(decode(content, encoding), Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    try:
        value = _YamlBuilder(events).document()
    except yaml.MarkedYAMLError as error:
        place = f" at line {mark.line + 1}, column {mark.column + 1}" if (mark := error.problem_mark) else ""
        raise InvalidInputError(f"Not valid YAML{place}: {printable(str(error.problem))}.") from None
    except yaml.YAMLError:
        raise InvalidInputError("Not valid YAML: it holds a control character.") from None
    _screen([value], None)
    return value


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    members = dict(pairs)
    if len(members) < len(pairs):
        [(key, _)] = Counter(key for key, _ in pairs).most_common(1)
        raise InvalidInputError(f"The key '{printable(key, 60)}' appears twice in one object.")
    return members


def _screen(container: dict[str, Any] | list[Any], path: tuple[str | int, ...] | None) -> None:
    """Refuse deep nesting, NaN, infinity and huge integers, naming the place. The top value's list has no path."""
    if path and len(path) >= MAX_NESTING:
        raise InvalidInputError(TOO_DEEP)
    for key, value in container.items() if isinstance(container, dict) else enumerate(container):
        kind = type(value)
        if kind is dict or kind is list:
            _screen(value, () if path is None else (*path, key))
        elif (kind is float and not math.isfinite(value)) or (kind is int and abs(value) >= LARGEST_INTEGER):
            field = None if path is None else printable(".".join(map(str, (*path, key))))
            fault = "This number is too large." if kind is int else "NaN and infinity are not allowed."
            raise InvalidInputError(fault, field=field)


class _YamlBuilder:
    """Builds values from the parser's events, so that each limit applies before the memory is spent."""

    def __init__(self, events: Iterator[Any]) -> None:
        self.events = events
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.values = self.characters = self.aliases = 0

    def document(self) -> Any:
        documents = (self._value(next(self.events), 0) for e in self.events if isinstance(e, yaml.DocumentStartEvent))
        value = next(documents, None)
        if any(other is not None for other in documents):
            raise InvalidInputError("The YAML holds more than one document.")
        return value

    def _value(self, event: Any, depth: int) -> Any:
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event)
        if event.tag not in YAML_TAGS:
            raise _refusal(event, f"The tag {printable(event.tag, 60)} is not supported.")
        values, characters = self.values, self.characters
        self._count(1, len(getattr(event, "value", "")))
        if isinstance(event, yaml.ScalarEvent):
            value = _scalar(event)
        elif depth >= MAX_NESTING:
            raise _refusal(event, TOO_DEEP)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = [self._value(member, depth + 1) for member in self._members()]
        else:
            value = self._mapping(depth + 1)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.values - values, self.characters - characters)
        return value

    def _members(self) -> Iterator[Any]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield event

    def _mapping(self, depth: int) -> dict[str, Any]:
        members: dict[str, Any] = {}
        for key in self._members():
            if not isinstance(key, yaml.ScalarEvent):
                raise _refusal(key, "A key must be a name or a year.")
            if key.value in members:
                raise _refusal(key, f"The key '{printable(key.value, 60)}' appears twice.")
            self._count(0, len(key.value))
            members[key.value] = self._value(next(self.events), depth)
        merged = members.pop("<<", [])
        for defaults in merged if isinstance(merged, list) else [merged]:
            if not isinstance(defaults, dict):
                raise InvalidInputError("Only mappings can be merged with <<.")
            members = defaults | members
        return members

    def _alias(self, event: Any) -> Any:
        self.aliases += 1
        if self.aliases > MAX_YAML_ALIASES:
            raise TooLargeError(f"The YAML has more than {MAX_YAML_ALIASES} aliases.")
        if event.anchor not in self.anchors:
            raise _refusal(event, f"The alias *{printable(event.anchor, 60)} refers to nothing before it.")
        value, values, characters = self.anchors[event.anchor]
        self._count(values, characters)
        return value

    def _count(self, values: int, characters: int) -> None:
        self.values += values
        self.characters += characters
        if self.values > MAX_DOCUMENT_VALUES or self.characters > MAX_DOCUMENT_BYTES:
            limits = f"{MAX_DOCUMENT_VALUES:,} values or {MAX_DOCUMENT_BYTES // 2**20} MiB"
            raise TooLargeError(f"With its aliases written out, the YAML holds more than {limits}.")


def _scalar(event: Any) -> Any:
    text: str = event.value
    if event.style or event.tag in ("!", "tag:yaml.org,2002:str"):
        return text
    if text in YAML_WORDS:
        return YAML_WORDS[text]
    if YAML_INTEGER.fullmatch(text):
        return int(text)
    return float(text) if YAML_FLOAT.fullmatch(text) else text


def _refusal(event: Any, message: str) -> MotokaError:
    return InvalidInputError(f"Line {event.start_mark.line + 1}: {message}")
