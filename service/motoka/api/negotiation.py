"""Choosing a format from the `format` parameter or the Accept header."""

from collections.abc import Mapping

from fastapi import Request
from starlette.types import Scope


def accepted(scope: Scope) -> bytes:
    """The Accept header, which may come as several lines. Both the choice of format and the pull cache go by this."""
    return b",".join([value for name, value in scope["headers"] if name == b"accept"])


def choose_format(request: Request, asked: str | None, media_types: Mapping[str, str]) -> str:
    """`media_types` is by format, the default first. A caller who accepts none of them gets the default."""
    if asked:
        return asked
    header = accepted(request.scope).decode("latin-1").lower()
    if header in ("", "*/*"):
        return next(iter(media_types))
    qualities = dict(_media_range(part) for part in header.split(",")[:50])

    def preference(name: str) -> tuple[float, int]:
        media_type = media_types[name].partition(";")[0]
        for vagueness, candidate in enumerate((media_type, f"{media_type.partition('/')[0]}/*", "*/*")):
            if qualities.get(candidate):
                return qualities[candidate], -vagueness
            if candidate in qualities:
                break
        return 0.0, 0

    return max(media_types, key=preference)


def _media_range(part: str) -> tuple[str, float]:
    media_type, *parameters = (piece.strip() for piece in part.split(";"))
    quality = next((parameter[2:] for parameter in parameters if parameter.startswith("q=")), "1")
    try:
        return media_type, min(1.0, max(0.0, float(quality)))
    except ValueError:
        return media_type, 0.0
