"""Query strings. A misspelt or repeated parameter is an error, since ignoring it would serve the wrong figures."""

from collections import Counter
from typing import Annotated, get_origin

from fastapi import Depends, Request
from fastapi.dependencies.utils import get_flat_params
from fastapi.params import Query
from fastapi.routing import APIRoute

from motoka.common.limits import MAX_FINDINGS
from motoka.common.schema import printable
from motoka.errors import Finding, InvalidInputError

QUERY_IS_CHECKED = "query_is_checked"
"""Set in a request's scope once each of its parameters is known to be declared, and given only once."""
_declared: dict[int, tuple[str, ...]] = {}


def refuse_unknown_parameters(request: Request) -> None:
    if request.scope.get(QUERY_IS_CHECKED):
        return
    route: APIRoute = request.scope["route"]
    known = declared_parameters(route)
    takes_any = any(dependency.call is _further_options for dependency in route.dependant.dependencies)
    findings = []
    for name, count in Counter(name for name, _ in request.query_params.multi_items()).items():
        if name not in known and not takes_any:
            message = "Unknown query parameter." if known else "This route takes no query parameters."
            findings.append(Finding(message, printable(name, 60), choices=known or None))
        elif count > 1 and not _takes_many(route, name):
            findings.append(Finding("This is given more than once.", printable(name, 60)))
    if findings:
        raise InvalidInputError.of(findings[:MAX_FINDINGS])


def _takes_many(route: APIRoute, name: str) -> bool:
    """True for a parameter declared as a tuple, which is how a form's tick boxes arrive."""
    fields = get_flat_params(route.dependant)
    return any(field.alias == name and get_origin(field.field_info.annotation) is tuple for field in fields)


def declared_parameters(route: APIRoute) -> tuple[str, ...]:
    if id(route) not in _declared:
        fields = get_flat_params(route.dependant)
        _declared[id(route)] = tuple(dict.fromkeys(f.alias for f in fields if isinstance(f.field_info, Query)))
    return _declared[id(route)]


async def _further_options(request: Request) -> dict[str, str]:
    known = declared_parameters(request.scope["route"])
    return {name: value for name, value in request.query_params.items() if name not in known}


FurtherOptions = Annotated[dict[str, str], Depends(_further_options)]
"""The query parameters that a route does not declare. A route that takes these must validate every one itself."""
