"""Checking a region's own figures."""

import typer

app = typer.Typer()
