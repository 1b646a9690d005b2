"""The command line on two cores against one, and on jobs ten times the usual size. Argument: a scratch folder."""

import os
import random
import sys
from pathlib import Path

from sides import Finished, execute


def best_of_three(*arguments: str) -> Finished:
    return min((execute([os.environ["CALCROSTIC"], *arguments]) for _ in range(3)), key=lambda done: done.seconds)


def batch(count: int, jobs: int) -> Finished:
    return best_of_three("generate", "--seed", "1", "--count", str(count), "--jobs", str(jobs))


def split(terms: int, folder: Path) -> Finished:
    """(a − 2b)·R·u² + S·u + T, with random R, S and T in 13 unknowns."""
    draw = random.Random(terms)

    def poly(count: int) -> str:
        monomials = ("*".join(f"{name}^{draw.randrange(4)}" for name in "abcdefghijklm") for _ in range(count))
        return " + ".join(f"{draw.randint(1, 99)}*{monomial}" for monomial in monomials)

    path = folder / f"split-{terms}.system"
    path.write_text(f"(a - 2*b)*({poly(terms // 10)})*u^2 + ({poly(terms // 10)})*u + {poly(terms * 7 // 10)}")
    return best_of_three("solve", str(path), "--json", "--case-work", "2000", "--max-terms", "2000000")


def report(name: str, small: Finished, large: Finished) -> None:
    print(
        f"| {name} | {small.seconds:.2f} s, {small.megabytes:.0f} MB | {large.seconds:.2f} s, {large.megabytes:.0f} MB"
        f" | {large.seconds / small.seconds:.1f} × the time, {large.megabytes / small.megabytes:.1f} × the memory |",
        flush=True,
    )


def main() -> None:
    one, two = batch(1000, 1), batch(1000, 2)
    if one.output != two.output:
        sys.exit("The batch differs between one core and two.")
    print(
        f"1000 puzzles: {one.seconds:.2f} s on one core, {two.seconds:.2f} s on two, {one.seconds / two.seconds:.2f} × as fast"
    )
    report("a batch of 100 and of 1000", batch(100, 1), one)
    report("solving 10,000 and 100,000 terms", *(split(terms, Path(sys.argv[1])) for terms in [10_000, 100_000]))


if __name__ == "__main__":
    main()
