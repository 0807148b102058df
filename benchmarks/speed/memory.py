"""One worker's peak memory, as it goes through every kind of heavy work on `nz`."""

import sys
from collections.abc import Iterator

import httpx

from benchmarks.speed.allocation import synthetic_request
from benchmarks.speed.rig import Figure, peak_megabytes, running_motoka
from motoka.assumptions.bundled import load_bundled
from motoka.forecast.tables.registry import TABLES
from tests.support.publishing import draft, publish, with_growth

VERSIONS = 4
IN_RELEASE_1_0 = 351


def _publish(admin: httpx.Client) -> None:
    for number in range(1, VERSIONS):
        publish(admin, "nz", with_growth(load_bundled("nz").as_data(), 1 + number / 100))


def _compare(admin: httpx.Client) -> None:
    for number in range(1, VERSIONS):
        changed = draft(admin, "nz", with_growth(load_bundled("nz").as_data(), number / 10))
        admin.get(f"/v1/drafts/{changed}/preview").raise_for_status()
        for scenario in ("low", "medium", "high"):
            admin.get("/v1/assumption-sets/nz/diff", params={"from": number, "scenario": scenario}).raise_for_status()


def _pull_everything(admin: httpx.Client) -> None:
    """This overfills the caches of tables and of answers."""
    for name in admin.get("/v1/assumption-sets/nz/versions/1").raise_for_status().json()["tables"]:
        url = httpx.URL(TABLES[name].url("ART" if name == "model_area_inputs" else None))
        admin.get(url.copy_merge_params({"scenario": "all"})).raise_for_status()
    for version, format in enumerate(("csv", "iamc", "xlsx"), 2):
        largest = {"by": "size", "scenario": "all", "version": str(version), "format": format}
        admin.get("/v1/forecasts/districts", params=largest).raise_for_status()
    admin.get("/v1/forecasts/districts?scenario=all&format=sdmx-csv").raise_for_status()


def _analyse(admin: httpx.Client) -> None:
    for path in ("/v1/assumption-sets/nz/versions/1/document?format=xlsx", "/v1/control-totals/ART/workbook", "/"):
        admin.get(path).raise_for_status()
    for path in ("/v1/calibrations", "/v1/backtests"):
        admin.post(path, json={"set": "nz"}).raise_for_status()
    admin.post("/v1/allocations", json=synthetic_request(5_000)).raise_for_status()
    publish(admin, "nz", with_growth(load_bundled("nz").as_data(), 2))


def figures() -> Iterator[Figure]:
    """Each figure is the peak so far, so the last is the worker's."""
    if sys.platform != "linux":
        return
    steps = {
        "publishes": _publish,
        "previews and diffs too": _compare,
        "every table's largest pull too": _pull_everything,
        "workbooks, analyses and another publish too": _analyse,
    }
    with running_motoka() as rig:
        admin = rig.server.client(rig.token)
        for name, step in steps.items():
            step(admin)
            yield Figure(f"Peak memory after {name}", "MB", peak_megabytes(rig), "1.0.0", IN_RELEASE_1_0, "< 400 MB")
