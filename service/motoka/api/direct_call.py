"""Calling a route without FastAPI's solver, which inspects each dependency and parameter anew on every request.

That costs several times as much as making a pull. Here it is done once. The functions that run, their order and the
validation of their parameters are still the route's own.
"""

import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any
from urllib.parse import parse_qsl

from fastapi import Request, Response
from fastapi.dependencies.models import Dependant
from fastapi.dependencies.utils import get_flat_params
from fastapi.params import Path, Query
from fastapi.routing import APIRoute

from motoka.api.query import QUERY_IS_CHECKED


@dataclass(frozen=True)
class _Step:
    call: Callable[..., Any]
    sources: dict[str, object]
    """For each argument, where its value is: under a parameter's name, an earlier step's function, or `Request`."""


def _query_pairs(query: str) -> list[tuple[str, str]]:
    """As Starlette reads them. Most queries have nothing to unescape."""
    if "%" in query or "+" in query:
        return parse_qsl(query, keep_blank_values=True)
    return [pair.partition("=")[::2] for pair in query.split("&") if pair]


class DirectCall:
    """For a route whose functions are all coroutines, and whose parameters are optional single values in its URL."""

    def __init__(self, route: APIRoute) -> None:
        self.route = route
        self._fields = {field.alias: field for field in get_flat_params(route.dependant)}
        self._defaults: dict[object, Any] = {}
        for name, field in self._fields.items():
            if isinstance(field.field_info, Query) and not field.field_info.is_required():
                self._defaults[name] = field.default
            elif not isinstance(field.field_info, Path):
                raise TypeError(f"{route.path} cannot be called directly, because of its parameter {name}.")
        self._steps: list[_Step] = []
        self._add_steps(route.dependant)

    def _add_steps(self, dependant: Dependant) -> None:
        call = dependant.call
        if call is None or not (inspect.iscoroutinefunction(call) or inspect.iscoroutinefunction(type(call).__call__)):
            raise TypeError(f"{self.route.path} cannot be called directly, because {call} is not a coroutine function.")
        if any(step.call is call for step in self._steps):
            return
        for dependency in dependant.dependencies:
            self._add_steps(dependency)
        sources: dict[str, object] = {each.name: each.call for each in dependant.dependencies if each.name}
        sources |= {field.name: field.alias for field in (*dependant.path_params, *dependant.query_params)}
        if dependant.request_param_name:
            sources[dependant.request_param_name] = Request
        self._steps.append(_Step(call, sources))

    async def __call__(self, request: Request, path_parameters: Mapping[str, str]) -> Response | None:
        """The route's answer. None, with nothing run, if a parameter is not valid: FastAPI words those refusals."""
        values: dict[object, Any] = {**self._defaults, Request: request}
        pairs = _query_pairs(request.scope["query_string"].decode("latin-1"))
        if not (query := dict(pairs)).keys() <= self._defaults.keys() or len(query) < len(pairs):
            return None
        request.scope[QUERY_IS_CHECKED] = True
        for name, given in (*pairs, *path_parameters.items()):
            values[name], errors = self._fields[name].validate(given)
            if errors:
                return None
        for step in self._steps:
            values[step.call] = await step.call(**{name: values[source] for name, source in step.sources.items()})
        response: Response = values[self._steps[-1].call]
        return response
