"""Reaching into the database."""

from datetime import UTC, datetime

from sqlalchemy import select

from motoka.store.receipts import Receipt, store_receipts
from motoka.store.tables import metadata


def tamper(engine, table, statement):
    with engine.begin() as connection:
        connection.exec_driver_sql(f"ALTER TABLE {table} DISABLE TRIGGER append_only")
        connection.exec_driver_sql(statement)
        connection.exec_driver_sql(f"ALTER TABLE {table} ENABLE ALWAYS TRIGGER append_only")


def store_a_receipt(engine, version):
    served = (version.set_name, version.version, version.content_hash, "medium", "NZ", "/v1/forecasts/national")
    store_receipts(engine, [Receipt(datetime.now(UTC), 1, "modeller", *served, "sha256:0")])


def contents(engine):
    with engine.connect() as connection:
        return {t.name: connection.execute(select(t).order_by(*t.primary_key)).all() for t in metadata.sorted_tables}
