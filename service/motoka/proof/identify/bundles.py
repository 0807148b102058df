"""Identifying a bundle: it must be consistent, and its events must be the ones in this service's log."""

from functools import partial

from sqlalchemy import Engine

from motoka.proof.bundle import EVENTS
from motoka.proof.bundle_check import open_bundle
from motoka.proof.difference import Difference
from motoka.proof.identify.answer import Identification, verdict
from motoka.store.catalogue import Catalogue
from motoka.store.events import version_events
from motoka.store.version_store import VersionStore


def identify_bundle(
    version_store: VersionStore, catalogue: Catalogue, database: Engine, content: bytes
) -> Identification:
    """Nothing is recomputed, as the log's publish event vouches for every figure."""
    with open_bundle(content) as bundle:
        named = (bundle.record["version"], bundle.record["content_hash"], bundle.record["results_hash"])
        held = catalogue.sets.get(bundle.record["set_name"], [])
        version = next((each for each in held if (each.version, each.content_hash, each.results_hash) == named), None)
        if version is None:
            return Identification(summary="Not recognised: no version held here has this bundle's number and hashes.")
        checked = bundle.check(recompute=False, published=partial(version_store.read_table, version))
        given = [event["hash"] for event in bundle.events]
    # A bundle that was made before its version was withdrawn lacks that one event.
    logged = version_events(database, version.set_name, version.version)
    faults = checked.faults
    if given not in ([e["hash"] for e in logged], [e["hash"] for e in logged if e["action"] != "version.withdrawn"]):
        faults.append(Difference(sheet=EVENTS, figure=f"{EVENTS}: is not as the log has it", found=None, served=None))
    return verdict(catalogue, [version], faults, checked.files, tables=version.tables, scenarios=version.scenarios)
