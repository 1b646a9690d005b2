"""Times us and the peers on the same inputs, and stops at any difference between the answers.

Arguments: the folder of the inputs, then any beginnings of the names of the groups to run.
"""

import sys
from pathlib import Path
from statistics import median

from sides import Results, require_agreement, run

NAMES = {"flint": "FLINT", "singular": "Singular", "ortools": "CP-SAT", "loop": "10! loop"}


def milliseconds(results: Results) -> str:
    return f"{1000 * median(results.seconds):.3g} ms, {results.megabytes:.0f} MB"


def compare(cases: Path) -> None:
    is_puzzle = cases.stem.startswith("count")
    peers = ["loop"] if cases.stem == "count-fractions" else ["ortools"] if is_puzzle else ["flint", "singular"]
    ours = run("ours", "run", cases)
    cells = [cases.stem, str(len(ours.seconds)), milliseconds(ours)]
    for peer in peers:
        theirs = run("ours", "loop", cases) if peer == "loop" else run(peer, "run", cases)
        require_agreement(ours, theirs, cases)
        ratios = [other / own for own, other in zip(ours.seconds, theirs.seconds, strict=True)]
        timeouts = theirs.answers.count(["timeout"])
        note = f", {timeouts} cut off" if timeouts else ""
        cells += [f"{NAMES[peer]} {milliseconds(theirs)}{note}", f"{median(ratios):.3g} ({min(ratios):.3g})"]
    print("|", " | ".join(cells), "|", flush=True)


def main() -> None:
    folder, *wanted = sys.argv[1:]
    print("| group | cases | ours: median time, peak memory | peer | its time over ours: median (least) | …")
    for cases in sorted(Path(folder).glob("*.json")):
        if cases.stem.startswith(tuple(wanted or [""])):
            compare(cases)


if __name__ == "__main__":
    main()
