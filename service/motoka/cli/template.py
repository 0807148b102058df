"""Downloading a version as a workbook."""

import typer

app = typer.Typer()
