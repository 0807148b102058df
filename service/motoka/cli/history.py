"""Checking, exporting and importing the whole history."""

from pathlib import Path
from typing import Annotated

import typer

from motoka.cli.local import local_database
from motoka.cli.output import say
from motoka.errors import InvalidInputError

app = typer.Typer()


@app.command()
def verify(
    head: Annotated[str | None, typer.Option(help="A head printed earlier, which must still be in the log.")] = None,
    recompute: Annotated[bool, typer.Option(help="Recompute the versions from their documents.")] = True,
) -> None:
    """Check every hash and the audit chain. Exits 0 only if all history checks out."""
    from motoka.store.database import snapshot
    from motoka.store.verify import unguarded_tables
    from motoka.store.verify import verify as verify_history

    with local_database() as database, snapshot(database) as connection:
        checked = verify_history(connection, saved_head=head and head.strip(), recompute=recompute)
        unguarded = unguarded_tables(connection)
    for table in unguarded:
        say(f"Warning: the trigger that protects {table} is missing or disabled.")
    if not checked.rows["audit_events"]:
        say("Warning: this database is empty. Are MOTOKA_DATA_DIR and MOTOKA_DATABASE_URL set as for the server?")
    for fault in checked.faults:
        print(f"FAULT {fault}")
    print(f"Checked {_counts(checked.rows)}. Recomputed {checked.recomputed} of the versions.")
    print(f"Head: {checked.head}")
    print(f"History does NOT check out: {len(checked.faults)} faults." if checked.faults else "History checks out.")
    raise typer.Exit(1 if checked.faults else 0)


@app.command()
def export(archive: Annotated[Path, typer.Argument(help="The zip file to write.", dir_okay=False)]) -> None:
    """Write the whole database to one portable archive. Safe while servers run."""
    from motoka.store.archive import export_archive

    with local_database() as database:
        try:
            manifest = export_archive(database, archive)
        except OSError as error:
            raise InvalidInputError(f"Cannot write {archive}: {error.strerror}.") from None
    print(f"Exported {_counts(manifest['rows'])}.\nHead: {manifest['head']}")


@app.command("import")
def import_(
    archive: Annotated[Path, typer.Argument(help="From `motoka export`.", exists=True, dir_okay=False)],
) -> None:
    """Load an archive into an empty database. Nothing is kept unless every hash checks out."""
    from motoka.store.archive import import_archive

    with local_database() as database:
        manifest = import_archive(database, archive)
    print(f"Imported {_counts(manifest['rows'])}.\nHead: {manifest['head']}")


def _counts(rows: dict[str, int]) -> str:
    return ", ".join(f"{table.replace('_', ' ')} ({count:,})" for table, count in rows.items())
