"""Checking, exporting and importing the whole history."""

import re
from pathlib import Path
from typing import Annotated

import typer

from motoka.cli import options
from motoka.cli.local import local_actor, local_database
from motoka.cli.output import say
from motoka.cli.progress import Server, progress
from motoka.cli.proof import verify_bundle, verify_over_http
from motoka.errors import ConflictError, InvalidInputError

app = typer.Typer()


@app.command()
def verify(
    head: Annotated[str | None, typer.Option(help="A head printed earlier, which must still be in the log.")] = None,
    recompute: Annotated[bool, typer.Option(help="Recompute the versions from their documents.")] = True,
    bundle: Annotated[
        Path | None, typer.Option(help="Check this bundle instead, with no server.", exists=True, dir_okay=False)
    ] = None,
    url: Annotated[str | None, typer.Option(help="Check over HTTP, as an auditor. Nothing is recomputed.")] = None,
    token: options.Token = None,
) -> None:
    """Check every hash and the audit chain. Exits 0 only if all history checks out."""
    if bundle and (url or head):
        raise InvalidInputError("A bundle is checked on its own, so give neither --url nor --head with it.")
    if head is not None and not re.fullmatch(r"sha256:[0-9a-f]{64}", head.strip()):
        raise InvalidInputError("A head is sha256: and 64 hexadecimal digits. Copy it again.", field="--head")
    if bundle:
        verify_bundle(bundle, recompute)
    if url:
        verify_over_http(Server(url, token), head and head.strip())

    from motoka.store.audit import head_hash
    from motoka.store.database import snapshot
    from motoka.store.guards import remedy, weakly_guarded_tables
    from motoka.store.seals import try_to_seal
    from motoka.store.verify import verify as verify_history

    with local_database() as database:
        with snapshot(database) as connection:
            with progress("Checking the versions") as report:
                checked = verify_history(
                    connection, saved_head=head and head.strip(), recompute=recompute, report=report
                )
            for table in weakly_guarded_tables(connection):
                say(f"Warning: a superuser's session can skip the trigger that protects {table}. Run: {remedy(table)}")
        newest_head = checked.head
        # The head that is saved should cover every receipt that was checked. Damaged history is left as it was found.
        if not checked.faults and try_to_seal(database):
            with database.connect() as connection:
                newest_head = head_hash(connection)
    _list("KNOWN DAMAGE", checked.known_damage)
    _list("FAULT", checked.faults)
    print(f"Checked {_counts(checked.rows)}. Recomputed {checked.recomputed} of the versions.")
    print(f"Head: {newest_head}")
    if checked.faults:
        print(f"History does NOT check out. Faults: {len(checked.faults)}.")
        raise typer.Exit(1)
    print("Apart from the known damage, history checks out." if checked.known_damage else "History checks out.")


@app.command()
def export(
    archive: Annotated[Path, typer.Argument(help="The zip file to write.", dir_okay=False)],
    replace: Annotated[bool, typer.Option("--replace", help="Overwrite even an archive of another history.")] = False,
) -> None:
    """Check the whole database and write it to one portable archive. Safe while servers run."""
    from motoka.store.backup import back_up

    with local_database() as database, progress("Exporting"):
        backup = back_up(database, archive, replace=replace)
    print(f"Exported {_counts(backup.manifest['rows'])}.\nHead: {backup.manifest['head']}")
    if backup.faults:
        _list("FAULT", backup.faults)
        kept = f" {archive} was left as it was." if backup.path != archive else ""
        raise ConflictError(
            f"The history is damaged. It was written to {backup.path}, which `motoka import` will take only with "
            f"--accept-damage.{kept}"
        )


@app.command("import")
def import_(
    archive: Annotated[Path, typer.Argument(help="From `motoka export`.", exists=True, dir_okay=False)],
    accept_damage: Annotated[
        bool, typer.Option("--accept-damage", help="Import it even if it has faults, and record them in the audit log.")
    ] = False,
) -> None:
    """Load an archive into an empty database. Nothing is kept unless every hash checks out."""
    from motoka.store.archive import import_archive
    from motoka.store.tokens import trusted_tokens

    with local_database(create=True) as database, progress("Importing"):
        manifest = import_archive(database, archive, damage_accepted_by=local_actor() if accept_damage else None)
        with database.connect() as connection:
            working = sorted({token.name for token in trusted_tokens(connection) if token.status == "active"})
    _list("KNOWN DAMAGE", manifest["faults"])
    print(f"Imported {_counts(manifest['rows'])}.\nHead: {manifest['head']}")
    if working:
        say(
            "Warning: if a token was revoked after this archive was made, it now works again, so revoke it again. "
            f"These names hold working tokens: {', '.join(working)}."
        )


def _list(label: str, faults: list[str]) -> None:
    for fault in faults:
        print(label, fault)


def _counts(rows: dict[str, int]) -> str:
    return ", ".join(f"{table.replace('_', ' ')} ({count:,})" for table, count in rows.items())
