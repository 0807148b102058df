"""Two things that Typer does with options, and should not do here."""

from typing import Any

from typer import Context
from typer.core import TyperGroup, TyperOption

LISTS = ("--scenario", "--years")


class CommandsWithPlainFlags(TyperGroup):
    def __init__(self, **settings: Any) -> None:
        super().__init__(**settings)
        _hide_flag_types(self)

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        return super().parse_args(ctx, _with_repeats_joined(args))


def _with_repeats_joined(arguments: list[str]) -> list[str]:
    """`--scenario low --scenario high` becomes `--scenario low,high`. Typer would keep the last, in silence."""
    joined: list[str] = []
    places: dict[str, int] = {}
    rest = iter(arguments)
    for argument in rest:
        name, is_whole, value = argument.partition("=")
        if name not in LISTS:
            joined.append(argument)
        elif not is_whole and not (value := next(rest, "")):
            joined.append(name)
        elif name in places:
            joined[places[name]] += f",{value}"
        else:
            places[name] = len(joined)
            joined.append(f"{name}={value}")
    return joined


def _hide_flag_types(command: Any) -> None:
    """Typer would print `--help <bool>`, though a flag takes no value."""
    for parameter in command.get_params(Context(command)):
        if isinstance(parameter, TyperOption) and parameter.is_flag:
            parameter.metavar = ""
    for inner in getattr(command, "commands", {}).values():
        _hide_flag_types(inner)
