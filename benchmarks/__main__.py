"""`make bench`: each figure beside its peer, in one run, on loopback. Name parts to run only those."""

import sys

from benchmarks.speed import allocation, floods, larger_sets, memory, previews, publishing, pulls, scale

PARTS = {
    "pulls": pulls.figures,
    "floods": floods.figures,
    "publishing": publishing.figures,
    "previews": previews.figures,
    "allocation": allocation.figures,
    "memory": memory.figures,
    "larger-sets": larger_sets.figures,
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
