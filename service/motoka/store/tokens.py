"""Bearer tokens. Only a hash is kept; with 256 random bits in each, a fast hash is enough."""

import secrets
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any

from sqlalchemy import Connection, Engine, insert, select, update

from motoka.common.clock import timestamp
from motoka.common.hashing import hash_text
from motoka.common.roles import Role
from motoka.errors import InvalidInputError, NotFoundError
from motoka.store.audit import SYSTEM_ACTOR, intact_events, outwait_leases, recording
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
    def fingerprint(self) -> str:
        """Stands for the secret in the audit log, which auditors read."""
        return hash_text(self.secret_hash)

    @property
    def status(self) -> str:
        if self.revoked_at:
            return "revoked"
        return "expired" if self.expires_at and self.expires_at <= datetime.now(UTC) else "active"


def create_token(database: Engine, actor: str, name: str, role: Role, expires_at: datetime | None = None) -> str:
    """Make a token and give its secret, once every worker accepts it."""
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
        details = {"name": name, "role": token.role, "expires_at": expiry, "fingerprint": token.fingerprint}
        recorder.log("token.created", None, None, token_id=token.id, **details)
    outwait_leases()
    return secret


def list_tokens(connection: Connection) -> list[Token]:
    """Every token as it is stored, oldest first."""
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


def trusted_tokens(connection: Connection) -> list[Token]:
    """The tokens that agree with the audit log. One that was added or altered behind its back does not work."""
    stored, logged = list_tokens(connection), _logged(connection)
    return [token for token in stored if token.id in logged and not _differences(token, logged[token.id])]


def token_faults(connection: Connection) -> Iterator[str]:
    """Each token that is not as its audit events record it."""
    logged = _logged(connection)
    for token in list_tokens(connection):
        if token.id not in logged:
            yield f"tokens (id {token.id}): no intact audit event records it"
        elif differences := _differences(token, logged.pop(token.id)):
            yield f"tokens (id {token.id}): altered, as its audit events give another {' and '.join(differences)}"
    for token_id in logged:
        yield f"tokens (id {token_id}): recorded in the audit log, but missing"


def seal_tokens(database: Engine) -> None:
    """Log the fingerprints of tokens made by 1.0.0, which logged none, so that a swapped secret is noticed."""
    with database.connect() as connection:
        if not _unsealed(connection):
            return
    with recording(database, SYSTEM_ACTOR) as recorder:
        for token in _unsealed(recorder.connection):
            recorder.log("token.sealed", token_id=token.id, name=token.name, fingerprint=token.fingerprint)


def _unsealed(connection: Connection) -> list[Token]:
    wanting = {token_id for token_id, fields in _logged(connection).items() if "secret_hash" not in fields}
    return [token for token in list_tokens(connection) if token.id in wanting] if wanting else []


def _logged(connection: Connection) -> dict[int, dict[str, Any]]:
    """By token id, what the audit log says that each column holds. It has only the fingerprint of `secret_hash`."""
    logged: dict[int, dict[str, Any]] = {}
    for event in intact_events(connection, "token.created", "token.sealed", "token.revoked"):
        details = event.details
        if event.action == "token.created":
            expires_at = details["expires_at"] and datetime.fromisoformat(details["expires_at"])
            times = {"created_at": event.occurred_at, "expires_at": expires_at, "revoked_at": None}
            logged[details["token_id"]] = {"name": details["name"], "role": details["role"], **times}
        fields = logged.get(details["token_id"], {})
        if event.action == "token.revoked":
            fields["revoked_at"] = event.occurred_at
        elif "fingerprint" in details:
            fields.setdefault("secret_hash", details["fingerprint"])
    return logged


def _differences(token: Token, logged: dict[str, Any]) -> list[str]:
    stored = vars(token) | {"secret_hash": token.fingerprint}
    return [name for name, value in logged.items() if stored[name] != value]
