"""Identifying a set document."""

from motoka.assumptions.diff import changed_inputs
from motoka.assumptions.document import SetDocument
from motoka.assumptions.fields import Table
from motoka.assumptions.walk import leaves
from motoka.common.hashing import hash_json
from motoka.proof.difference import Difference
from motoka.proof.identify.answer import Identification, verdict
from motoka.proof.identify.candidates import Claim, candidates
from motoka.store.catalogue import Catalogue
from motoka.store.version_store import VersionStore


def identify_document(
    version_store: VersionStore, catalogue: Catalogue, document: SetDocument, filename: str
) -> Identification:
    """By its content hash, or else by the version from which it differs least."""
    content_hash = hash_json(document.as_data())
    versions = candidates(catalogue, Claim(content_hash=content_hash), filename)
    inputs = sum(_count(value) for _, _, value in leaves(document))
    if versions and versions[0].content_hash == content_hash:
        return verdict(catalogue, versions[:1], [], inputs, also_versions=[each.name for each in versions[1:]])
    changes = {version: list(changed_inputs(version_store.document(version), document)) for version in versions}
    closest = min(changes, key=lambda version: len(changes[version]), default=None)
    if closest is None or (closest.title != document.title and 10 * len(changes[closest]) > inputs):
        return Identification(summary="Not recognised: this is a set document, but it is like no version held here.")
    differences = [
        Difference(
            column=change.field,
            figure=f"{change.field} ({change.row})" if change.row else change.field,
            found=change.after,
            served=change.before,
        )
        for change in changes[closest]
    ]
    return verdict(catalogue, [closest], differences, inputs)


def _count(value: object) -> int:
    return sum(len(row.model_fields_set) for row in value.rows) if isinstance(value, Table) else 1
