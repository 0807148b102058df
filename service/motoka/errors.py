"""The refusals that Motoka explains to its users. The API turns them into problem details, the CLI into messages."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import asdict, dataclass, fields
from typing import Any, ClassVar


@dataclass(frozen=True)
class Finding:
    """One error or warning, and where it is: a field of a document, or a cell of a file."""

    message: str
    field: str | None = None
    sheet: str | None = None
    row: int | None = None
    column: str | None = None
    choices: tuple[str, ...] | None = None
    severity: str | None = None
    """Is "warning" for a remark that comes with a refusal but is not one of its causes."""

    @classmethod
    def from_dict(cls, data: dict[str, Any]) -> Finding:
        known: dict[str, Any] = {field.name: data.get(field.name) for field in fields(cls)}
        known.update(message=data["message"], choices=tuple(data.get("choices") or ()) or None)
        return cls(**known)

    def as_dict(self) -> dict[str, Any]:
        return {key: value for key, value in asdict(self).items() if value is not None}

    def __str__(self) -> str:
        cell = {"sheet": self.sheet, "row": self.row, "column": self.column}
        place = ", ".join(f"{name} {value}" for name, value in cell.items() if value is not None) or self.field
        choices = f" Valid choices: {', '.join(self.choices)}." if self.choices else ""
        return f"{place}: {self.message}{choices}" if place else f"{self.message}{choices}"


class MotokaError(Exception):
    """Base of every error whose message is meant for the user."""

    status: ClassVar[int] = 500
    FINDINGS_IN_MESSAGE: ClassVar[int] = 5

    def __init__(self, message: str, *, field: str | None = None, choices: Iterable[object] | None = None) -> None:
        listed = None if choices is None else tuple(str(choice) for choice in choices)
        self.findings: tuple[Finding, ...] = (Finding(message, field=field, choices=listed),)
        super().__init__(message)

    @classmethod
    def of(cls, findings: Iterable[Finding]) -> MotokaError:
        """Report several faults at once."""
        error = cls("")
        error.findings = tuple(findings)
        return error

    def __str__(self) -> str:
        shown = [str(finding) for finding in self.findings[: self.FINDINGS_IN_MESSAGE]]
        hidden = len(self.findings) - len(shown)
        return " ".join([*shown, f"(And {hidden} more.)"] if hidden else shown)


class UnauthenticatedError(MotokaError):
    status = 401


class ForbiddenError(MotokaError):
    status = 403


class NotFoundError(MotokaError):
    status = 404


class ConflictError(MotokaError):
    status = 409


class GoneError(MotokaError):
    status = 410


class PreconditionFailedError(MotokaError):
    status = 412


class TooLargeError(MotokaError):
    status = 413


class UnsupportedMediaError(MotokaError):
    status = 415


class InvalidInputError(MotokaError):
    status = 422


class BusyError(MotokaError):
    status = 429


class UnavailableError(MotokaError):
    status = 503
