"""A set's publishes and withdrawals as an Atom feed (RFC 4287)."""

import uuid
from dataclasses import dataclass
from datetime import datetime
from xml.etree.ElementTree import Element, SubElement, tostring

from motoka.common.clock import timestamp
from motoka.common.limits import MAX_FEED_ENTRIES
from motoka.proof.report import citation
from motoka.store.catalogue import Version

ATOM_MEDIA_TYPE = "application/atom+xml"


@dataclass(frozen=True)
class _Entry:
    version: Version
    verb: str
    when: datetime
    author: str
    summary: str


def write_feed(versions: list[Version], base_url: str) -> bytes:
    """Newest first. `versions` are all of one set's, and `base_url` ends in a slash."""
    name = versions[0].set_name
    entries = [_Entry(each, "published", each.published_at, each.published_by, each.note) for each in versions]
    entries += [
        _Entry(each, "withdrawn", each.withdrawn_at, str(each.withdrawn_by), str(each.withdrawal_reason))
        for each in versions
        if each.withdrawn_at
    ]
    entries.sort(key=lambda entry: entry.when, reverse=True)

    feed = Element("feed", xmlns="http://www.w3.org/2005/Atom")
    _add(feed, id=_id(versions[0], "feed"), title=f"Motoka: versions of '{name}'", updated=timestamp(entries[0].when))
    SubElement(feed, "link", rel="self", type=ATOM_MEDIA_TYPE, href=f"{base_url}v1/assumption-sets/{name}/feed")
    for entry in entries[:MAX_FEED_ENTRIES]:
        version, element = entry.version, SubElement(feed, "entry")
        _add(
            element,
            id=_id(version, entry.verb),
            title=f"Version {version.version} of '{name}' {entry.verb}",
            updated=timestamp(entry.when),
            summary=entry.summary,
            content=f"{entry.summary}\n\n{citation(version)}",
        )
        _add(SubElement(element, "author"), name=entry.author)
        SubElement(element, "category", term=entry.verb)
        SubElement(element, "link", rel="alternate", href=f"{base_url}versions/{name}/{version.version}")
    content: bytes = tostring(feed, encoding="utf-8", xml_declaration=True)
    return content


def _add(parent: Element, **texts: str) -> None:
    for tag, text in texts.items():
        SubElement(parent, tag).text = text


def _id(version: Version, kind: str) -> str:
    """It holds no address, so a reader sees nothing new when the service moves."""
    name = f"motoka/{version.set_name}/{version.version}/{timestamp(version.published_at)}/{kind}"
    return uuid.uuid5(uuid.NAMESPACE_URL, name).urn
