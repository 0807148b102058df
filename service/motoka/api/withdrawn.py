"""`if_withdrawn`, for a script or spreadsheet that pins a version and cannot see the header that flags a withdrawal."""

from typing import Annotated, Literal

from fastapi import Query

from motoka.errors import GoneError
from motoka.store.catalogue import Version

IfWithdrawn = Annotated[
    Literal["serve", "refuse"], Query(description="With `refuse`, a version that has been withdrawn gives 410.")
]


def unless_refused(version: Version, if_withdrawn: str) -> Version:
    """`version`, unless it has been withdrawn and the caller asked to be refused."""
    if version.withdrawn_at and if_withdrawn == "refuse":
        raise GoneError(
            f"Version {version.version} of '{version.set_name}' has been withdrawn: {version.withdrawal_reason}",
            field="version",
        )
    return version
