"""Checking events in the form that they are served, so that an auditor need not take the server's word."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from motoka.common.hashing import canonical_json
from motoka.store.audit import GENESIS, row_hash

Event = Mapping[str, Any]


def is_intact(event: Event) -> bool:
    """Whether an event matches its own hash."""
    stored = {"set_name" if name == "set" else name: value for name, value in event.items()}
    return bool(row_hash(stored | {"details": canonical_json(event["details"])}) == event["hash"])


def chain_faults(events: Iterable[Event], saved_head: str | None = None) -> Iterator[str]:
    """What is wrong with the whole log, given oldest first."""
    previous_id, previous_hash, head_seen = 0, GENESIS, saved_head in (None, GENESIS)
    for event in events:
        if event["id"] != previous_id + 1:
            yield f"event {event['id']}: the events between {previous_id} and this one are missing"
        elif event["previous_hash"] != previous_hash:
            yield f"event {event['id']}: does not follow from the event before it"
        if not is_intact(event):
            yield f"event {event['id']}: altered, as it does not match its hash"
        previous_id, previous_hash, head_seen = event["id"], event["hash"], head_seen or event["hash"] == saved_head
    if not previous_id:
        yield "the log is empty, so nothing was checked"
    if not head_seen:
        yield "the saved head is not in the log, which has been rewritten or shortened"
