"""What has been published, and who may call: a copy small enough to keep in memory."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property
from typing import Literal

from sqlalchemy import Engine, select

from motoka.common.clock import parse_instant, timestamp
from motoka.common.hashing import hash_text
from motoka.common.schema import printable
from motoka.common.tabular import Provenance
from motoka.errors import InvalidInputError, NotFoundError, UnauthenticatedError
from motoka.store.audit import head_hash
from motoka.store.events import editors_by_draft
from motoka.store.tables import versions, withdrawals
from motoka.store.tokens import Token, trusted_tokens

DEFAULT_SET = "nz"

VersionStatus = Literal["current", "superseded", "withdrawn"]


@dataclass(frozen=True)
class Version:
    """A published version, without its document or results."""

    set_name: str
    version: int
    title: str
    base_year: int
    horizon_year: int
    default_scenario: str
    scenarios: list[str] = field(hash=False)
    tables: list[str] = field(hash=False)
    content_hash: str
    results_hash: str
    engine_version: str
    published_at: datetime
    published_by: str
    approved_by: str | None
    note: str
    draft_id: str | None
    withdrawn_at: datetime | None
    withdrawn_by: str | None
    withdrawal_reason: str | None
    editors: list[str] = field(default_factory=list, hash=False)
    """Who made and changed its draft. A bundled version has none."""

    @property
    def years(self) -> range:
        return range(self.base_year, self.horizon_year + 1)

    def status(self, current: "Version | None") -> VersionStatus:
        """Its standing, given its set's current version."""
        return "withdrawn" if self.withdrawn_at else "current" if self == current else "superseded"

    def predecessors(self, versions: "list[Version]") -> "Iterator[Version]":
        """Those of its set's versions that stood when it was published, newest first."""
        earlier = (each for each in reversed(versions) if each.version < self.version)
        return (each for each in earlier if _stood_at(each, self.published_at))

    @property
    def name(self) -> str:
        """How a sentence refers to it."""
        return f"version {self.version} of '{self.set_name}'"

    def scenario(self, name: str | None) -> str:
        """The scenario of this name, which must exist, or by default the version's own."""
        if name is not None and name not in self.scenarios:
            message = f"Version {self.version} of '{self.set_name}' has no scenario '{printable(name, 40)}'."
            raise InvalidInputError(message, field="scenario", choices=self.scenarios)
        return name or self.default_scenario

    def scenarios_named(self, selector: str | None) -> list[str]:
        """From one name, several with commas between, `all`, or None for the set's own."""
        if selector == "all" and selector not in self.scenarios:
            return self.scenarios
        if selector is None:
            return [self.default_scenario]
        return list(dict.fromkeys(self.scenario(name.strip()) for name in selector.split(",")))

    def provenance(self, scenario: str) -> Provenance:
        return Provenance(self.set_name, self.version, self.content_hash, self._published, scenario)

    @cached_property
    def _published(self) -> str:
        return timestamp(self.published_at)


@dataclass(frozen=True)
class Catalogue:
    head: str
    """The audit log's head when this was read. While the head stays, nothing here can have changed."""
    sets: dict[str, list[Version]]
    tokens: dict[str, Token]

    def versions(self, set_name: str) -> list[Version]:
        """Oldest first."""
        if set_name not in self.sets:
            raise NotFoundError(
                f"No set is called '{printable(set_name, 40)}'.", field="set", choices=sorted(self.sets)
            )
        return self.sets[set_name]

    def current(self, set_name: str) -> Version | None:
        return next((version for version in reversed(self.sets.get(set_name, [])) if not version.withdrawn_at), None)

    def status(self, version: Version) -> VersionStatus:
        return version.status(self.current(version.set_name))

    def replaced(self, version: Version) -> Version | None:
        """The version that was current until this one was published."""
        return next(version.predecessors(self.versions(version.set_name)), None)

    def newer_than(self, set_name: str, base_version: int | None) -> Version | None:
        """The current version, if it came after a draft's base, and so stops that draft from being published."""
        current = self.current(set_name)
        return current if current and current.version > (base_version or 0) else None

    def resolve(self, set_name: str, number: int | None = None, as_of: datetime | None = None) -> Version:
        """The version with this number, or current at this instant, or current now."""
        published = self.versions(set_name)
        if number is not None and as_of is not None:
            raise InvalidInputError("Give version or as_of, not both.", field="as_of")
        if as_of is not None:
            if found := next((version for version in reversed(published) if _stood_at(version, as_of)), None):
                return found
            absence = f"No version of '{set_name}' was current at {timestamp(as_of)}."
            raise NotFoundError(
                f"{absence} The first dates from {timestamp(published[0].published_at)}.", field="as_of"
            )
        if number is not None:
            found = next((version for version in reversed(published) if version.version == number), None)
            absence = f"Set '{set_name}' has no version {number}."
        else:
            found = self.current(set_name)
            absence = f"Every version of '{set_name}' has been withdrawn. They can still be read by number."
        if found is None:
            numbers = [version.version for version in published]
            choices = numbers if len(numbers) <= 50 else [f"{numbers[0]}-{numbers[-1]}"]
            raise NotFoundError(absence, field="version", choices=choices)
        return found

    def select(self, set_name: str, number: int | None, as_of: str | None) -> Version:
        """As `resolve`, from the selectors as a caller writes them."""
        return self.resolve(set_name, number, None if as_of is None else parse_instant(as_of, "as_of"))

    def sides(self, set_name: str, earlier: int | None, later: int | None) -> tuple[Version, Version]:
        """The two versions of a diff: by default the current one, and the one that it replaced.

        A version that replaced none is compared with itself.
        """
        after = self.resolve(set_name, later)
        return (self.replaced(after) or after) if earlier is None else self.resolve(set_name, earlier), after

    def authenticate(self, secret: str) -> Token:
        token = self.tokens.get(hash_text(secret))
        if token is None:
            raise UnauthenticatedError("That token is not known.")
        if token.status != "active":
            raise UnauthenticatedError(f"That token is {token.status}.")
        return token


def _stood_at(version: Version, instant: datetime) -> bool:
    return version.published_at <= instant and not (version.withdrawn_at and version.withdrawn_at <= instant)


def read_catalogue(database: Engine, known: Catalogue | None = None) -> Catalogue:
    """The catalogue now, which is `known` itself if nothing has happened since it was read."""
    with database.connect() as connection:
        # The head is read first: a change that lands between these queries then shows as a new head next time.
        head = head_hash(connection)
        if known and known.head == head:
            return known
        query = select(
            *(column for column in versions.c if column.name != "content"),
            withdrawals.c.withdrawn_at,
            withdrawals.c.withdrawn_by,
            withdrawals.c.reason.label("withdrawal_reason"),
        ).select_from(versions.outerjoin(withdrawals))
        sets: dict[str, list[Version]] = {}
        rows = connection.execute(query.order_by(versions.c.set_name, versions.c.version)).mappings().all()
        editors = editors_by_draft(connection)
        for row in rows:
            sets.setdefault(row["set_name"], []).append(Version(**row, editors=editors.get(row["draft_id"], [])))
        return Catalogue(head, sets, {token.secret_hash: token for token in trusted_tokens(connection)})
