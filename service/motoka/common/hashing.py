"""Content hashes: SHA-256 over RFC 8785 canonical JSON, so that anyone can recompute them in any language."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, Mapping
from typing import Any

import rfc8785


def canonical_json(value: Any) -> str:
    return rfc8785.dumps(value).decode()


def hash_text(content: str | bytes) -> str:
    return "sha256:" + hashlib.sha256(content.encode() if isinstance(content, str) else content).hexdigest()


def hash_json(value: Any) -> str:
    return hash_text(rfc8785.dumps(value))


def results_hash(rows: Iterable[Mapping[Any, Any]]) -> str:
    return hash_json({f"{row['table_name']}/{row['scenario']}": row["content_hash"] for row in rows})
