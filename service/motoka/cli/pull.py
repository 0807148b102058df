"""Pulling control totals."""

import typer

app = typer.Typer()
