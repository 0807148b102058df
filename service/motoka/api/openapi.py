"""The OpenAPI document: FastAPI's, completed with what `Access` and `Body` dependencies know."""

from collections.abc import Iterable
from typing import Any

from fastapi import FastAPI
from fastapi.openapi.utils import get_openapi
from fastapi.routing import APIRoute
from pydantic import BaseModel
from pydantic.json_schema import models_json_schema

from motoka.api.access import Access
from motoka.api.bodies import Body
from motoka.api.described import FILE
from motoka.api.problems import PROBLEM_MEDIA_TYPE, Problem

REFERENCE = "#/components/schemas/{model}"
EXAMPLE_PROBLEM = {
    "type": "about:blank",
    "title": "Not Found",
    "status": 404,
    "detail": "model: No area here is called 'AKL'. Valid choices: ART, CTM, TTM, WTSM.",
    "errors": [
        {"message": "No area here is called 'AKL'.", "field": "model", "choices": ["ART", "CTM", "TTM", "WTSM"]}
    ],
}
REFUSALS = {
    "4XX": (
        "Refusal",
        "401 no valid token, 403 wrong role, 404 not found, 409 conflict, 410 withdrawn, 412 changed since read, "
        "413 too large, 415 unreadable kind of file, 422 invalid input, 429 busy (see Retry-After).",
    ),
    "503": ("Unavailable", "The database is not answering. See Retry-After."),
}


def openapi_document(app: FastAPI, routes: Iterable[APIRoute]) -> dict[str, Any]:
    document = get_openapi(title=app.title, version=app.version, description=app.description, routes=app.routes)
    models: list[type[BaseModel]] = [Problem]
    for route in routes:
        for method in route.methods or ():
            operation = document["paths"][route.path][method.lower()]
            operation["responses"].pop("422", None)
            operation["responses"] |= {
                status: {"$ref": f"#/components/responses/{name}"} for status, (name, _) in REFUSALS.items()
            }
            for parameter in operation.get("parameters", ()):
                _tidy(parameter["schema"])
            for dependency in (each.call for each in route.dependant.dependencies):
                if isinstance(dependency, Access):
                    _describe_access(operation, dependency)
                elif isinstance(dependency, Body):
                    operation["requestBody"] = _request_body(dependency)
                    models += [dependency.model] if dependency.model else []
    _add_components(document["components"], models)
    return document


def _tidy(schema: dict[str, Any]) -> None:
    """A parameter can be left out, but a query string cannot say null."""
    kinds = [kind for kind in schema.get("anyOf", ()) if kind != {"type": "null"}]
    if len(kinds) == 1:
        del schema["anyOf"]
        schema |= kinds[0]
    for repeated in ("title", "description"):
        schema.pop(repeated, None)


def _describe_access(operation: dict[str, Any], access: Access) -> None:
    operation["security"] = [{"token": []}] if access.roles else [{}, {"token": []}]
    if access.roles:
        operation["description"] = f"{operation.get('description', '')}\n\nRoles: {', '.join(access.roles)}.".strip()


def _request_body(body: Body) -> dict[str, Any]:
    content: dict[str, Any] = {}
    if body.model:
        content["application/json"] = {"schema": {"$ref": REFERENCE.format(model=body.model.__name__)}}
        if body.example is not None:
            content["application/json"]["example"] = body.example
    if body.media_types:
        form = {"type": "object", "properties": {"file": FILE["schema"]}, "required": ["file"]}
        content |= dict.fromkeys(body.media_types, FILE) | {"multipart/form-data": {"schema": form}}
    return {"required": body.required, "content": content}


def _add_components(components: dict[str, Any], models: list[type[BaseModel]]) -> None:
    _, definitions = models_json_schema([(model, "validation") for model in models], ref_template=REFERENCE)
    schemas = definitions["$defs"] | components["schemas"]
    unused = ("HTTPValidationError", "ValidationError")
    components["schemas"] = {name: schemas[name] for name in sorted(schemas) if name not in unused}
    problem = {PROBLEM_MEDIA_TYPE: {"schema": {"$ref": REFERENCE.format(model="Problem")}, "example": EXAMPLE_PROBLEM}}
    components["responses"] = {name: {"description": text, "content": problem} for name, text in REFUSALS.values()}
    components["securitySchemes"] = {"token": {"type": "http", "scheme": "bearer"}}
