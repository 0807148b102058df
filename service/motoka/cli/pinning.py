"""The lock file, for commands that use a version."""

from pathlib import Path
from typing import Annotated

import typer

from motoka.cli.output import say
from motoka.client.pulling import Puller
from motoka.client.transport import Transport

PANEL = "Pinning"

SetName = Annotated[str | None, typer.Option("--set", help="Default: the lock file's, or nz.")]
VersionNumber = Annotated[int | None, typer.Option("--version", help="Default: the lock file's, or the current one.")]
LockPath = Annotated[Path, typer.Option("--lock", help="The lock file.", dir_okay=False, rich_help_panel=PANEL)]
NoLock = Annotated[bool, typer.Option("--no-lock", help="Neither read nor write a lock file.", rich_help_panel=PANEL)]


def puller_for(server: Transport, lock: Path | None) -> Puller:
    return Puller(server, lock, lambda warning: say(f"Warning: {warning}"))


def existing(lock: Path, no_lock: bool) -> Path | None:
    """Only `motoka pull` starts a lock file."""
    return lock if lock.exists() and not no_lock else None
