"""The database's tables. Triggers, made by the migrations, refuse any change to those in `HISTORY`.

Hashed content is kept as text rather than jsonb, which would reorder its keys and respell its numbers.
"""

from sqlalchemy import (
    ARRAY,
    BigInteger,
    Column,
    DateTime,
    ForeignKeyConstraint,
    Identity,
    Index,
    Integer,
    MetaData,
    Table,
    Text,
)

metadata = MetaData()
Instant = DateTime(timezone=True)


def _of_a_version() -> ForeignKeyConstraint:
    return ForeignKeyConstraint(["set_name", "version"], ["versions.set_name", "versions.version"])


versions = Table(
    "versions",
    metadata,
    Column("set_name", Text, primary_key=True),
    Column("version", Integer, primary_key=True),
    Column("title", Text, nullable=False),
    Column("base_year", Integer, nullable=False),
    Column("horizon_year", Integer, nullable=False),
    Column("default_scenario", Text, nullable=False),
    Column("scenarios", ARRAY(Text), nullable=False),
    Column("tables", ARRAY(Text), nullable=False),
    Column("content", Text, nullable=False),
    Column("content_hash", Text, nullable=False),
    Column("results_hash", Text, nullable=False),
    Column("engine_version", Text, nullable=False),
    Column("published_at", Instant, nullable=False),
    Column("published_by", Text, nullable=False),
    Column("approved_by", Text),
    Column("note", Text, nullable=False),
    Column("draft_id", Text, unique=True),
)

results = Table(
    "results",
    metadata,
    Column("set_name", Text, primary_key=True),
    Column("version", Integer, primary_key=True),
    Column("table_name", Text, primary_key=True),
    Column("scenario", Text, primary_key=True),
    Column("content", Text, nullable=False),
    Column("content_hash", Text, nullable=False),
    _of_a_version(),
)

withdrawals = Table(
    "withdrawals",
    metadata,
    Column("set_name", Text, primary_key=True),
    Column("version", Integer, primary_key=True),
    Column("reason", Text, nullable=False),
    Column("withdrawn_at", Instant, nullable=False),
    Column("withdrawn_by", Text, nullable=False),
    _of_a_version(),
)

analyses = Table(
    "analyses",
    metadata,
    Column("id", BigInteger, primary_key=True, autoincrement=False),
    Column("kind", Text, nullable=False),
    Column("subject", Text, nullable=False),
    Column("set_name", Text),
    Column("version", Integer),
    Column("summary", Text, nullable=False),
    Column("content", Text, nullable=False),
    Column("content_hash", Text, nullable=False),
    Column("created_at", Instant, nullable=False),
    Column("created_by", Text, nullable=False),
    _of_a_version(),
    Index("analyses_by_kind", "kind", "created_at", "id"),
    Index("analyses_by_version", "set_name", "version", "created_at", "id"),
)

audit_events = Table(
    "audit_events",
    metadata,
    Column("id", BigInteger, primary_key=True, autoincrement=False),
    Column("occurred_at", Instant, nullable=False),
    Column("actor", Text, nullable=False),
    Column("action", Text, nullable=False),
    Column("set_name", Text),
    Column("version", Integer),
    Column("details", Text, nullable=False),
    Column("previous_hash", Text, nullable=False),
    Column("hash", Text, nullable=False, unique=True),
    Index("audit_events_by_time", "occurred_at", "id"),
    Index("audit_events_by_actor", "actor", "occurred_at", "id"),
    Index("audit_events_by_action", "action", "occurred_at", "id"),
    Index("audit_events_by_version", "set_name", "version", "occurred_at", "id"),
)

pulls = Table(
    "pulls",
    metadata,
    Column("id", BigInteger, Identity(), primary_key=True),
    Column("pulled_at", Instant, nullable=False),
    Column("token_id", Integer, nullable=False),
    Column("actor", Text, nullable=False),
    Column("set_name", Text, nullable=False),
    Column("version", Integer, nullable=False),
    Column("content_hash", Text, nullable=False),
    Column("scenario", Text),
    Column("area_code", Text),
    Column("url", Text, nullable=False),
    Column("response_hash", Text, nullable=False),
    Column("checksum", Text, nullable=False),
    Index("pulls_by_time", "pulled_at", "id"),
    Index("pulls_by_actor", "actor", "pulled_at", "id"),
    Index("pulls_by_area", "area_code", "pulled_at", "id"),
    Index("pulls_by_hash", "response_hash"),
    Index("pulls_by_set", "set_name", "pulled_at", "id"),
    Index("pulls_by_version", "version", "pulled_at", "id"),
)

tokens = Table(
    "tokens",
    metadata,
    Column("id", Integer, primary_key=True, autoincrement=False),
    Column("name", Text, nullable=False),
    Column("role", Text, nullable=False),
    Column("secret_hash", Text, nullable=False, unique=True),
    Column("created_at", Instant, nullable=False),
    Column("expires_at", Instant),
    Column("revoked_at", Instant),
)

drafts = Table(
    "drafts",
    metadata,
    Column("id", Text, primary_key=True),
    Column("set_name", Text, nullable=False),
    Column("base_version", Integer),
    Column("title", Text, nullable=False),
    Column("content", Text, nullable=False),
    Column("content_hash", Text, nullable=False),
    Column("editors", ARRAY(Text), nullable=False),
    Column("approved_by", Text),
    Column("created_at", Instant, nullable=False),
    Column("updated_at", Instant, nullable=False),
    Column("name", Text),
    Column("reason", Text),
    Column("sent_back_by", Text),
    Column("sent_back_comment", Text),
)

sessions = Table(
    "sessions",
    metadata,
    Column("secret_hash", Text, primary_key=True),
    Column("token_hash", Text, nullable=False),
    Column("expires_at", Instant, nullable=False),
)

HISTORY = (versions, results, withdrawals, analyses, audit_events, pulls)
