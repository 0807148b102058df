"""What is said about a file."""

from collections.abc import Sequence
from typing import Any

from pydantic import BaseModel, Field

from motoka.common.limits import MAX_DIFFERENCES
from motoka.proof.difference import Difference
from motoka.store.catalogue import Catalogue, Version, VersionStatus


class Identification(BaseModel):
    genuine: bool = Field(False, description="True if figures were checked, and every one is as it was served.")
    summary: str = Field("", description="The verdict, in a few sentences.")
    set: str | None = Field(None, description="Null if the file could not be tied to a version.")
    version: int | None = None
    content_hash: str | None = None
    status: VersionStatus | None = None
    withdrawn: bool = Field(False, description="True if any figure is from a withdrawn version.")
    withdrawal_reason: str | None = None
    superseded: bool = Field(False, description="True if the version stands, but a later one is current.")
    current_version: int | None = None
    also_versions: list[str] = Field([], description="Other versions that have the same figures, in words.")
    tables: list[str] = Field([], description="The version's tables that the figures are from.")
    scenarios: list[str] = []
    area_code: str | None = Field(None, description="The area of the last row, for following one of its figures.")
    year: int | None = Field(None, description="The year of that row.")
    checked: int = Field(0, description="How many figures were compared.")
    rounded: int = Field(0, description="How many of them agree only to the digits that the file keeps.")
    differences: list[Difference] = Field([], description=f"The first {MAX_DIFFERENCES:,}.")
    differences_count: int = 0
    unchecked: list[str] = Field([], description="What the file holds that could not be compared with anything.")
    notes: list[str] = Field([], description="What was inferred, such as the year that growth is measured from.")
    file_hash: str = Field("", description="SHA-256 of the file, by which its receipts can be found.")
    has_receipt: bool = Field(False, description="True if a receipt shows that these very bytes were served.")


def verdict(
    catalogue: Catalogue, versions: Sequence[Version], differences: list[Difference], checked: int, **details: Any
) -> Identification:
    """The answer for a file that was compared with `versions`, of which the first gave most of it."""
    version, current = versions[0], catalogue.current(versions[0].set_name)
    withdrawn = next((each for each in versions if each.withdrawn_at), None)
    answer = Identification(
        genuine=checked > 0 and not differences,
        set=version.set_name,
        version=version.version,
        content_hash=version.content_hash,
        status=version.status(current),
        withdrawn=withdrawn is not None,
        withdrawal_reason=withdrawn.withdrawal_reason if withdrawn else None,
        superseded=version.status(current) == "superseded",
        current_version=current.version if current else None,
        checked=checked,
        differences=differences[:MAX_DIFFERENCES],
        differences_count=len(differences),
        **details,
    )
    standings = (_standing(each, catalogue.current(each.set_name)) for each in versions)
    answer.summary = " ".join([_finding(answer, " and ".join(each.name for each in versions)), *standings])
    return answer


def _finding(answer: Identification, source: str) -> str:
    if count := answer.differences_count:
        return f"Not genuine: this file differs from {source} in {count:,} place{'s' if count > 1 else ''}."
    if not answer.genuine:
        return f"Not confirmed: this file appears to be from {source}, but none of its figures could be checked."
    rounding = ", to the digits that the file keeps" if answer.rounded else ""
    rest = " Part of the file could not be checked." if answer.unchecked else ""
    return f"Genuine: what was checked in this file is as {source} served it{rounding}.{rest}"


def _standing(version: Version, current: Version | None) -> str:
    if version.withdrawn_at:
        return f"Version {version.version} has been withdrawn: {version.withdrawal_reason}"
    if current and current != version:
        return f"Version {version.version} has been superseded by version {current.version}."
    return f"Version {version.version} is current."
