"""Spreading control totals over zones."""

import typer

app = typer.Typer()
