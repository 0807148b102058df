"""The versions that a file could be from."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from motoka.common.limits import MAX_VERSIONS_SEARCHED
from motoka.files.sheets.grid import Raw
from motoka.proof.identify.cells import label_key
from motoka.store.catalogue import DEFAULT_SET, Catalogue, Version


class Claim(NamedTuple):
    """What a file says about its version. Each is a `label_key`, and blank where the file does not say."""

    set: str = ""
    version: str = ""
    content_hash: str = ""

    @classmethod
    def of(cls, cells: Mapping[str, Raw]) -> "Claim":
        return cls(*(label_key(name, cells.get(name)) for name in cls._fields))

    def names(self, version: Version) -> bool:
        """Whether it gives the version's hash, or both its set and its number."""
        return self.content_hash == version.content_hash or self[:2] == (version.set_name, str(version.version))

    def agreement(self, version: Version) -> int:
        """A hash outweighs a number, which is easily mistyped and which every set has."""
        same_set, same_number = self.set == label_key("set", version.set_name), self.version == str(version.version)
        return 2 * (self.content_hash == version.content_hash) + 2 * same_set + same_number


def candidates(catalogue: Catalogue, claim: Claim, filename: str = "") -> list[Version]:
    """Those that agree best with `claim`, likeliest first, up to the limit on a search."""
    scores = {version: claim.agreement(version) for versions in catalogue.sets.values() for version in versions}
    best = max(scores.values(), default=0)

    def likelihood(version: Version) -> tuple[bool, bool, bool, float]:
        named = re.match(rf"{re.escape(version.set_name)}-v{version.version}\b", filename) is not None
        return named, version.set_name == DEFAULT_SET, not version.withdrawn_at, version.published_at.timestamp()

    tied = (version for version, score in scores.items() if score == best)
    return sorted(tied, key=likelihood, reverse=True)[:MAX_VERSIONS_SEARCHED]
