"""Runs one side on one file of cases, as a process of its own."""

import json
import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).parent


@dataclass
class Finished:
    output: str
    seconds: float
    megabytes: float


@dataclass
class Results:
    seconds: list[float]
    answers: list[list[str]]
    megabytes: float


def execute(command: list[str]) -> Finished:
    """GNU time reports the peak; a child of this process would inherit its parent's."""
    with tempfile.NamedTemporaryFile("r") as peak:
        start = time.perf_counter()
        done = subprocess.run(
            ["time", "-f", "%M", "-o", peak.name, *command], stdout=subprocess.PIPE, text=True, check=True
        )
        return Finished(done.stdout, time.perf_counter() - start, int(peak.read()) / 1024)


def run(side: str, command: str, cases: Path) -> Results:
    program = [os.environ["OURS"]] if side == "ours" else [sys.executable, "-B", str(HERE / f"with_{side}.py")]
    finished = execute([*program, command, str(cases)])
    lines = [json.loads(line) for line in finished.output.splitlines()]
    return Results([line["seconds"] for line in lines], [line["answer"] for line in lines], finished.megabytes)


def require_agreement(ours: Results, theirs: Results, cases: Path) -> None:
    for number, (own, other) in enumerate(zip(ours.answers, theirs.answers, strict=True)):
        if own != other and other != ["timeout"]:
            sys.exit(f"The answers to case {number} of {cases} differ: {own} against {other}")
