"""Keeps a type out of the help for flags. Typer would print `--help <bool>`, though a flag takes no value."""

from typing import Any

from typer import Context
from typer.core import TyperGroup, TyperOption


class CommandsWithPlainFlags(TyperGroup):
    def __init__(self, **settings: Any) -> None:
        super().__init__(**settings)
        _hide_flag_types(self)


def _hide_flag_types(command: Any) -> None:
    for parameter in command.get_params(Context(command)):
        if isinstance(parameter, TyperOption) and parameter.is_flag:
            parameter.metavar = ""
    for inner in getattr(command, "commands", {}).values():
        _hide_flag_types(inner)
