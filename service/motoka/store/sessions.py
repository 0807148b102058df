"""Sign-ins to the site. They are kept in the database, so that one that has ended has ended on every replica."""

import secrets
from datetime import timedelta

from sqlalchemy import Engine, delete, func, insert, select

from motoka.common.hashing import hash_text
from motoka.common.limits import MAX_SESSIONS_PER_TOKEN
from motoka.store.tables import sessions
from motoka.store.tokens import Token

SESSION_LENGTH = timedelta(hours=8)


def create_session(database: Engine, token: Token) -> str:
    """Start a session for a token's holder, and give its secret. Only the secret's hash is stored."""
    secret = secrets.token_urlsafe(32)
    row = {"secret_hash": hash_text(secret), "token_hash": token.secret_hash, "expires_at": func.now() + SESSION_LENGTH}
    newest_first = select(sessions.c.secret_hash).filter_by(token_hash=token.secret_hash)
    surplus = newest_first.order_by(sessions.c.expires_at.desc()).offset(MAX_SESSIONS_PER_TOKEN)
    with database.begin() as connection:
        connection.execute(insert(sessions).values(row))
        connection.execute(
            delete(sessions).where((sessions.c.expires_at <= func.now()) | sessions.c.secret_hash.in_(surplus))
        )
    return secret


def session_token_hash(database: Engine, secret: str) -> str | None:
    """The hash of the token that started a session, or None if the session is unknown or has ended."""
    query = select(sessions.c.token_hash).filter_by(secret_hash=hash_text(secret))
    with database.connect() as connection:
        token_hash: str | None = connection.scalar(query.where(sessions.c.expires_at > func.now()))
    return token_hash


def delete_session(database: Engine, secret: str) -> None:
    """End a session."""
    with database.begin() as connection:
        connection.execute(delete(sessions).filter_by(secret_hash=hash_text(secret)))
