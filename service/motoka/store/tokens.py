"""Bearer tokens. Only a hash is kept; with 256 random bits in each, a fast hash is enough."""

import secrets
from dataclasses import dataclass
from datetime import UTC, datetime

from sqlalchemy import Connection, Engine, insert, select, update

from motoka.common.clock import timestamp
from motoka.common.hashing import hash_text
from motoka.common.roles import Role
from motoka.errors import InvalidInputError, NotFoundError
from motoka.store.audit import outwait_leases, recording
from motoka.store.tables import tokens

TOKEN_PREFIX = "motoka_"
MAX_NAME_CHARACTERS = 100


@dataclass(frozen=True)
class Token:
    """`name` stands for its holder in the audit log. A holder keeps the name when a token is replaced."""

    id: int
    name: str
    role: str
    secret_hash: str
    created_at: datetime
    expires_at: datetime | None
    revoked_at: datetime | None

    @property
    def status(self) -> str:
        if self.revoked_at:
            return "revoked"
        return "expired" if self.expires_at and self.expires_at <= datetime.now(UTC) else "active"


def create_token(database: Engine, actor: str, name: str, role: Role, expires_at: datetime | None = None) -> str:
    name = name.strip()
    if not (0 < len(name) <= MAX_NAME_CHARACTERS and name.isprintable()) or name.isdigit():
        raise InvalidInputError(f"Give 1 to {MAX_NAME_CHARACTERS} printable characters, not all digits.", field="name")
    secret = TOKEN_PREFIX + secrets.token_urlsafe(32)
    with recording(database, actor) as recorder:
        if expires_at and expires_at <= recorder.now:
            raise InvalidInputError("That is in the past.", field="expires")
        token = Token(recorder.next_id(tokens), name, role.value, hash_text(secret), recorder.now, expires_at, None)
        recorder.connection.execute(insert(tokens).values(vars(token)))
        expiry = timestamp(expires_at) if expires_at else None
        recorder.log("token.created", token_id=token.id, name=name, role=token.role, expires_at=expiry)
    outwait_leases()
    return secret


def list_tokens(connection: Connection) -> list[Token]:
    return [Token(**row) for row in connection.execute(select(tokens).order_by(tokens.c.id)).mappings()]


def revoke_tokens(database: Engine, actor: str, id_or_name: str) -> list[Token]:
    """Revoke one token by id, or every token of a name."""
    with recording(database, actor) as recorder:
        live = [token for token in list_tokens(recorder.connection) if not token.revoked_at]
        chosen = [token for token in live if id_or_name in (str(token.id), token.name)]
        if not chosen:
            raise NotFoundError("No unrevoked token has that id or name.", choices=sorted({t.name for t in live}))
        for token in chosen:
            recorder.connection.execute(update(tokens).where(tokens.c.id == token.id).values(revoked_at=recorder.now))
            recorder.log("token.revoked", token_id=token.id, name=token.name)
    outwait_leases()
    return chosen
