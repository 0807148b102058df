"""Backtesting the national models."""

import typer

app = typer.Typer()
