"""Compares gcd and factorisation with FLINT's on random products. Arguments: a scratch folder, and how many."""

import json
import random
import sys
from math import prod
from pathlib import Path
from typing import Any

from flint import fmpz_mpoly_ctx

from sides import require_agreement, run


def random_factor(ring: Any, draw: random.Random) -> Any:
    """A third have large coefficients, and a third a leading coefficient that is itself a product."""
    magnitude = draw.choice([3, 100, 10**30])

    def poly(terms: int, degree: int) -> Any:
        powers = [
            tuple(draw.randint(0, degree) * draw.randint(0, 1) for _ in range(ring.nvars())) for _ in range(terms)
        ]
        return ring.from_dict({power: draw.choice([-1, 1]) * draw.randint(1, magnitude) for power in powers})

    factor = poly(draw.randint(2, 5), draw.randint(1, 3))
    if draw.randrange(3) == 0:
        # 2³¹ − 1 is the first prime that the engine works modulo.
        leading = poly(2, 1) ** draw.randint(1, 2) * draw.choice([1, 2**31 - 1, 720720])
        factor += leading * draw.choice(ring.gens()) ** 4
    return factor if factor != 0 else ring.gen(0)


def random_case(operation: str, draw: random.Random) -> dict[str, object]:
    ring = fmpz_mpoly_ctx.get(("x", draw.randint(1, 6)), "lex")

    def product(most: int) -> Any:
        return prod(random_factor(ring, draw) ** draw.choice([1, 1, 1, 2, 3]) for _ in range(draw.randint(1, most)))

    while True:
        common = product(2)
        polys = [common * product(2) for _ in range(2 if operation == "gcd" else 1)]
        if all(len(poly) <= 3000 for poly in polys):
            return {"operation": operation, "unknowns": ring.nvars(), "polys": [str(poly) for poly in polys]}


def main() -> None:
    folder, count = Path(sys.argv[1]), int(sys.argv[2])
    for operation in ["gcd", "factor"]:
        draw = random.Random(operation)
        cases = folder / f"random-{operation}.cases"
        cases.write_text(json.dumps([random_case(operation, draw) for _ in range(count)]))
        ours, theirs = run("ours", "check", cases), run("flint", "check", cases)
        require_agreement(ours, theirs, cases)
        print(
            f"{operation}: {count} random products agree with FLINT; {sum(ours.seconds):.1f} s against"
            f" {sum(theirs.seconds):.1f} s, the slowest {max(ours.seconds):.2f} s against {max(theirs.seconds):.2f} s"
        )


if __name__ == "__main__":
    main()
