"""The cases that every side gets, and the line that it prints for each."""

import json
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeVar

T = TypeVar("T")
PATIENCE = 0.1


@dataclass
class Case:
    operation: str
    polys: list[str] = field(default_factory=list)
    unknowns: int = 0
    variable: int = 0
    puzzle: str = ""
    lines: list[list[str]] = field(default_factory=list)
    job: object = None

    def point(self) -> list[int]:
        """Where polynomials are evaluated to be compared."""
        return [101 + 37 * index for index in range(self.unknowns)]


def timed(work: Callable[[], T], patience: float = PATIENCE) -> tuple[float, T]:
    """The fastest of as many repetitions as fit, and the result."""
    begun, best = time.perf_counter(), float("inf")
    while True:
        start = time.perf_counter()
        result = work()
        best = min(best, time.perf_counter() - start)
        if time.perf_counter() - begun >= patience:
            return best, result


def serve(measure: Callable[[Case, float], tuple[float, list[str]]]) -> None:
    """Answers `run FILE` and `check FILE`; the second does each case just once."""
    command, path = sys.argv[1:]
    for fields in json.loads(Path(path).read_text()):
        seconds, answer = measure(Case(**fields), PATIENCE if command == "run" else 0)
        print(json.dumps({"seconds": seconds, "answer": sorted(answer)}), flush=True)
