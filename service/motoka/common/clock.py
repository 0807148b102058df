"""Instants: written in UTC, and read as New Zealand time unless they say otherwise."""

import re
from datetime import UTC, date, datetime, time
from zoneinfo import ZoneInfo

from motoka.common.schema import printable
from motoka.errors import InvalidInputError

NEW_ZEALAND = ZoneInfo("Pacific/Auckland")
DATE, DATE_AND_TIME = re.compile(r"\d{4}-\d\d-\d\d"), re.compile(r"\d{4}-\d\d-\d\d[T ]\d\d:")
LOST_PLUS = re.compile(r"(?<=:\d\d)(\.\d+)? (\d\d:?\d\d)$")


def timestamp(instant: datetime) -> str:
    """The one spelling of an instant that is hashed, stored in archives and served."""
    return instant.astimezone(UTC).isoformat(timespec="microseconds").replace("+00:00", "Z")


def parse_instant(value: str, field: str, *, bare_date_means: time = time.max) -> datetime:
    try:
        if DATE.fullmatch(value):
            instant = datetime.combine(date.fromisoformat(value), bare_date_means)
        elif DATE_AND_TIME.match(value):
            # An unescaped + in a query string arrives as a space.
            instant = datetime.fromisoformat(LOST_PLUS.sub(r"\1+\2", value) if " " in value else value)
        else:
            raise ValueError(value)
        return (instant if instant.tzinfo else instant.replace(tzinfo=NEW_ZEALAND)).astimezone(UTC)
    except (ValueError, OverflowError):
        message = f"'{printable(value, 40)}' is not a date such as 2026-12-01 or a time such as 2026-12-01T09:30:00Z."
        raise InvalidInputError(message, field=field) from None
