"""Everything that a user's program can depend on, as names that a later release must still offer."""

import inspect
from collections.abc import Iterator
from typing import Any

import typer

from motoka.api.app import describe_api
from motoka.assumptions.document import SetDocument
from motoka.cli.main import app
from motoka.client import Client, Selectors
from motoka.common.settings import Settings

Surface = dict[str, list[str]]
"""By route, command or method: what it takes and gives. An input that must be given has a second entry, ending in !."""


def public_surface() -> Surface:
    document = SetDocument.model_json_schema()
    parts = {
        **dict(_routes(describe_api().openapi())),
        **dict(_commands(typer.main.get_command(app), "motoka")),
        **dict(_client_methods()),
        "Client selectors": iter(Selectors.__optional_keys__),
        "set document": _fields(document, "", document["$defs"], is_input=True),
        "settings": iter(Settings.model_fields),
    }
    return {name: sorted(set(entries)) for name, entries in sorted(parts.items())}


def breaks(released: Surface, current: Surface) -> list[str]:
    """What has gone, and what must now be given where it could be left out."""
    found = []
    for name, entries in released.items():
        if name not in current:
            found.append(f"{name} has gone")
            continue
        found += [f"{name}: {entry} has gone" for entry in entries if entry not in current[name] and entry[-1] != "!"]
        for entry in (entry for entry in current[name] if entry[-1] == "!" and entry not in entries):
            parent = entry.rpartition(".")[0]
            if not parent or any(old.startswith(f"{parent}.") for old in entries):
                found.append(f"{name}: {entry[:-1]} is now required")
    return found


def _fields(schema: dict[str, Any], path: str, definitions: dict[str, Any], *, is_input: bool) -> Iterator[str]:
    name = schema.get("$ref", "").rpartition("/")[2]
    if name == SetDocument.__name__:
        return
    schema = definitions.get(name, schema)
    if schema.get("type") not in (None, "object", "array"):
        yield f"{path}: {schema['type']}"
    yield from (f"{path} = {choice}" for choice in schema.get("enum", [schema["const"]] if "const" in schema else ()))
    if is_input:
        yield from (f"{path}.{key}!" for key in schema.get("required", ()))
    inner = [(path, each) for each in schema.get("anyOf", ())]
    inner += [(f"{path}.{key}", each) for key, each in schema.get("properties", {}).items()]
    inner += [(f"{path}[]", schema.get(key)) for key in ("items", "additionalProperties")]
    inner += [(f"{path}[]", each) for each in schema.get("patternProperties", {}).values()]
    for place, each in inner:
        if isinstance(each, dict):
            yield from _fields(each, place, definitions, is_input=is_input)


def _routes(openapi: dict[str, Any]) -> Iterator[tuple[str, Iterator[str]]]:
    for path, operations in openapi["paths"].items():
        for method, operation in operations.items():
            yield f"{method.upper()} {path}", _operation(operation, openapi["components"]["schemas"])


def _operation(operation: dict[str, Any], definitions: dict[str, Any]) -> Iterator[str]:
    for parameter in operation.get("parameters", ()):
        yield from _fields(parameter["schema"], f"?{parameter['name']}", definitions, is_input=True)
        yield from [f"?{parameter['name']}!"] if parameter.get("required") else []
    for place, message in {"body": operation.get("requestBody", {}), **operation["responses"]}.items():
        yield from (f"{place} header {name}" for name in message.get("headers", ()))
        for media_type, content in message.get("content", {}).items():
            yield f"{place} as {media_type}"
            if media_type == "application/json":
                yield from _fields(content.get("schema", {}), place, definitions, is_input=place == "body")


def _commands(command: Any, name: str) -> Iterator[tuple[str, Iterator[str]]]:
    arguments = [each for each in command.params if each.param_type_name == "argument"]
    spelled = [
        (f"argument {arguments.index(each) + 1}" if each in arguments else flag, each.required)
        for each in command.params
        for flag in (*each.opts, *each.secondary_opts)
    ]
    yield name, iter([*(flag for flag, _ in spelled), *(f"{flag}!" for flag, required in spelled if required)])
    for inner_name, inner in getattr(command, "commands", {}).items():
        yield from _commands(inner, f"{name} {inner_name}")


def _client_methods() -> Iterator[tuple[str, Iterator[str]]]:
    for name, method in vars(Client).items():
        if name == "__init__" or not name.startswith("_"):
            entries = []
            for position, each in enumerate(list(inspect.signature(method).parameters.values())[1:], 1):
                entries.append(f"{each.name} at {position}" if each.kind == each.POSITIONAL_OR_KEYWORD else each.name)
                entries += [f"{each.name}!"] if each.default is each.empty and each.kind != each.VAR_KEYWORD else []
            yield f"Client.{name}", iter(entries)
