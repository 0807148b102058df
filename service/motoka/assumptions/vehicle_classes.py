"""Cars and motorcycles: an optional part of a set."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from motoka.assumptions.fields import Section
from motoka.errors import Finding

if TYPE_CHECKING:
    from motoka.assumptions.document import SetDocument


class VehicleClassesPart(Section):
    """Has no inputs yet."""


def errors(document: "SetDocument") -> Iterator[Finding]:
    yield from ()
