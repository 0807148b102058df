"""Managing tokens."""

from typing import Annotated

import typer

from motoka.cli.local import local_actor, local_database
from motoka.cli.output import say, show_table
from motoka.common.roles import Role

app = typer.Typer(help="Create, list and revoke tokens. Run these with the server's settings.")


@app.command()
def create(
    name: Annotated[str, typer.Option(help="Who holds it. The audit log shows this.")],
    role: Annotated[Role, typer.Option(help="What it may do.")],
    expires: Annotated[str | None, typer.Option(help="The last day on which it works, or a time.")] = None,
) -> None:
    """Make a token and print it. Only its hash is stored, so it cannot be shown again."""
    from motoka.common.clock import parse_instant
    from motoka.store.tokens import create_token

    expires_at = None if expires is None else parse_instant(expires, "--expires")
    with local_database(create=True) as database:
        print(create_token(database, local_actor(), name, role, expires_at))


@app.command("list")
def list_() -> None:
    """List tokens, without their secrets."""
    from motoka.common.clock import timestamp
    from motoka.store.tokens import list_tokens, trusted_tokens

    with local_database(create=True) as database, database.connect() as connection:
        tokens, trusted = list_tokens(connection), trusted_tokens(connection)
    show_table(
        [
            {
                "id": token.id,
                "name": token.name,
                "role": token.role,
                "status": token.status if token in trusted else "altered",
                "created_at": timestamp(token.created_at),
                "expires_at": token.expires_at and timestamp(token.expires_at),
            }
            for token in tokens
        ]
    )


@app.command()
def revoke(id_or_name: Annotated[str, typer.Argument(help="One token's id, or a name to revoke all of its.")]) -> None:
    """Revoke a token. Every server refuses it by the time this returns."""
    from motoka.store.tokens import revoke_tokens

    with local_database() as database:
        for token in revoke_tokens(database, local_actor(), id_or_name):
            say(f"Revoked token {token.id} ({token.name}).")
