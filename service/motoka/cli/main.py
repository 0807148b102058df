"""The `motoka` command. Each command imports what it needs when it runs, so that `motoka pull` starts quickly."""

import atexit
import gc
import io
import sys
from typing import Annotated

import typer

from motoka import __version__
from motoka.cli import (
    allocate,
    audit,
    backtest,
    calibrate,
    cross_check,
    draft,
    history,
    proof,
    pull,
    serve,
    template,
    token,
    versions,
    what_if,
)
from motoka.cli.flags import CommandsWithPlainFlags
from motoka.cli.output import show_error
from motoka.errors import MotokaError

app = typer.Typer(
    cls=CommandsWithPlainFlags, no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False
)
for module in (
    serve,
    pull,
    allocate,
    cross_check,
    template,
    versions,
    what_if,
    calibrate,
    backtest,
    proof,
    audit,
    history,
):
    app.add_typer(module.app)
for name, group in {"draft": draft, "token": token}.items():
    app.add_typer(group.app, name=name, no_args_is_help=True)


def _show_version(asked: bool) -> None:
    if asked:
        print(f"motoka {__version__}")
        raise typer.Exit


@app.callback()
def _root(
    _: Annotated[bool, typer.Option("--version", callback=_show_version, help="Show the release and exit.")] = False,
) -> None:
    """New Zealand's agreed car ownership assumptions and forecasts."""


def main() -> None:
    # Most of what a command allocates is the modules that it imports, which are not worth searching for garbage.
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)
    # Redirected output on Windows is in the local code page, which may lack macrons.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        app(prog_name="motoka")
    except MotokaError as error:
        show_error(error)
        sys.exit(1)
