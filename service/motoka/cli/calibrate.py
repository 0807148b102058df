"""Calibrating a model."""

import typer

app = typer.Typer()
