"""A long history beside a short one."""

import functools
from collections.abc import Iterator

from sqlalchemy import text

from benchmarks.speed.load import load
from benchmarks.speed.rig import PULL, Figure, Rig, medians, running_motoka
from motoka.assumptions.bundled import load_bundled
from motoka.assumptions.validation import parse_document
from motoka.store.audit import outwait_leases, recording
from motoka.store.deadlines import waiting_up_to
from motoka.store.frozen import freeze
from motoka.store.publishing import append_version
from motoka.store.seals import seal
from tests.support.publishing import with_growth

FULL_EVERY = 100
SECONDS = 0.4
# Ten rows, which is all that the short history can fill a page with.
AUDIT_QUERIES = (
    *("events?", "events?set=nz&", "events?action=version.published&", "events?actor=bench&"),
    *("pulls?", "pulls?set=nz&", "pulls?actor=art&", "pulls?area=ART&", "pulls?version=1&", "pulls?since=2000-01-01&"),
)
RECEIPTS = text("""
    INSERT INTO pulls (pulled_at, token_id, actor, set_name, version, content_hash, scenario, area_code, url,
                       response_hash, checksum)
    SELECT now() - (:count - n) * interval '1 minute', 1, lower(area), 'nz', 1 + (n - 1) / 1000, hash, 'medium', area,
           '/v1/control-totals/' || area, hash, hash
    FROM generate_series(1, :count) n,
         LATERAL (SELECT (ARRAY['ART', 'WTSM', 'CTM', 'TTM'])[1 + (n - 1) / 10 % 4] AS area,
                         'sha256:' || encode(sha256(n::text::bytea), 'hex') AS hash) made
""")


def _fill(rig: Rig, versions: int, receipts: int) -> None:
    """Every hundredth version, and the last, is a different full set. The rest are small, to save minutes and disk."""
    small, full = freeze(load_bundled("rr394")), load_bundled("nz").as_data()
    for number in range(2, versions + 1):
        is_full = number % FULL_EVERY == 0 or number == versions
        frozen = freeze(parse_document(with_growth(full, 1 + number / 1000))) if is_full else small
        with recording(rig.engine, "bench") as recorder:
            append_version(recorder, "nz", frozen, "A benchmark.")
    with rig.engine.begin() as connection, waiting_up_to(connection, 600):
        connection.execute(RECEIPTS, {"count": receipts})
    # Otherwise the server would be sealing them while it is measured.
    seal(rig.engine)
    with rig.engine.begin() as connection, waiting_up_to(connection, 600):
        connection.execute(text("ANALYZE"))
        connection.execute(text("CHECKPOINT"))
    outwait_leases()


def _milliseconds(rig: Rig, path: str, token: str | None) -> float:
    return load(rig.server.url, [path], SECONDS, 1, token).percentile_ms(50)


def _compared(name: str, long: Rig, short: Rig, path: str, with_token: bool) -> Figure:
    rigs = {"long": long, "short": short}
    times = medians(
        {
            key: functools.partial(_milliseconds, rig, path, rig.token if with_token else None)
            for key, rig in rigs.items()
        }
    )
    return Figure(f"{name}, long history", "ms", times["long"], "short history", times["short"], "ratio <= 1.5")


def figures() -> Iterator[Figure]:
    with running_motoka() as long, running_motoka() as short:
        _fill(long, 1000, 1_000_000)
        _fill(short, 10, 10)
        audit = [
            _compared(f"Slowest audit page ({query[:-1]})", long, short, f"/v1/audit/{query}limit=10", True)
            for query in AUDIT_QUERIES
        ]
        yield _compared("Pull", long, short, PULL, False)
        yield _compared("Pull with a token", long, short, PULL, True)
        yield max(audit, key=lambda figure: figure.value / (figure.peer_value or 1))
