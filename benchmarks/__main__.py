"""`make bench`: each figure beside its peer, in one run, on loopback. Name parts to run only those."""

import sys
from collections.abc import Iterator

from benchmarks.speed import allocation, floods, publishing, pulls, scale
from benchmarks.speed.rig import Figure


def allocation_figures() -> Iterator[Figure]:
    found = allocation.measure()
    seconds = found["allocate_50000_s"]
    yield Figure("Allocate 50,000 zones", "s", seconds, "ipfn's fit alone", found["ipfn_50000_s"], "ratio <= 0.1")
    yield Figure("Allocate 50,000 zones", "s", seconds, "5,000 zones", found["allocate_5000_s"], "ratio <= 12")
    yield Figure("Validate and allocate 50,000 zones", "s", found["validate_and_allocate_50000_s"], target="< 1 s")
    yield Figure("Memory to allocate 50,000 zones", "MB", found["peak_mb"], target="< 500 MB")


PARTS = {
    "pulls": pulls.figures,
    "floods": floods.figures,
    "publishing": publishing.figures,
    "allocation": allocation_figures,
    "scale": scale.figures,
}


def _amount(value: float, unit: str) -> str:
    return f"{value:,.0f} {unit}" if value >= 100 else f"{value:.3g} {unit}"


def main(names: list[str]) -> None:
    if not set(names) <= set(PARTS):
        sys.exit(f"Choose from: {', '.join(PARTS)}.")
    print("| Figure | Motoka | Peer | Ratio | Target |\n| --- | --- | --- | --- | --- |")
    for name in names or PARTS:
        for figure in PARTS[name]():
            peer = ratio = ""
            if figure.peer_value:
                peer = f"{figure.peer}: {_amount(figure.peer_value, figure.unit)}"
                ratio = f"{figure.value / figure.peer_value:.3g}"
            cells = (figure.name, _amount(figure.value, figure.unit), peer, ratio, figure.target)
            print(f"| {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
