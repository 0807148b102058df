"""Choosing the version for a request whose file may name one too."""

from motoka.api.selection import DEFAULT_SET
from motoka.common.schema import printable
from motoka.errors import Finding, InvalidInputError, NotFoundError
from motoka.files.labels import Labels
from motoka.store.catalogue import Catalogue, Version

ADVICE = "Correct the request, or remove that column from the file."


def choose_version(
    catalogue: Catalogue, labels: Labels, set_name: str | None, number: int | None, as_of: str | None
) -> tuple[Version, list[Finding]]:
    """The file's set and version are used where the request names none. A conflict is refused."""
    own_set, own_version = _only(labels, "set"), _only(labels, "version")
    warnings = []
    if own_set and set_name and own_set.lower() != set_name:
        raise InvalidInputError(
            f"The file is for set '{own_set}', not '{printable(set_name, 40)}'. {ADVICE}", field="set"
        )
    digits = (own_version or "").lower().removeprefix("v").removesuffix(".0")
    own_number = int(digits) if digits.isascii() and digits.isdecimal() else None
    if own_version and own_number is None:
        warnings.append(Finding(f"The file's version, '{own_version}', is not a set's, so it is ignored.", "version"))
    is_asked = number is not None or as_of is not None
    try:
        name = set_name or (own_set or DEFAULT_SET).lower()
        version = catalogue.select(name, number if is_asked else own_number, as_of)
    except NotFoundError as error:
        if (own_set and not set_name) or (own_number is not None and not is_asked):
            raise NotFoundError.of([*error.findings, Finding(f"The file names the set or version. {ADVICE}")]) from None
        raise
    if own_number not in (None, version.version):
        raise InvalidInputError(
            f"The file is for version {own_number}, not {version.version}. {ADVICE}", field="version"
        )
    if own_number is not None and not is_asked and version != catalogue.current(version.set_name):
        warnings.append(
            Finding(f"Version {own_number} is used, as the file says, though it is not current.", "version")
        )
    if labels.get("content_hash", [version.content_hash]) != [version.content_hash]:
        message = f"The file's hash is not that of version {version.version} here. It may be from another server."
        warnings.append(Finding(message, "content_hash"))
    return version, warnings


def _only(labels: Labels, name: str) -> str | None:
    values = [printable(value, 40) for value in labels.get(name, ())]
    if len(values) > 1:
        raise InvalidInputError(
            f"The file is for more than one {name}. Send each on its own.", field=name, choices=values[:20]
        )
    return values[0] if values else None
