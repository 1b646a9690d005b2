"""CP-SAT's side: one thread, all solutions, and the best of several settings. Building the model is not timed."""

import math
from dataclasses import dataclass
from itertools import product
from typing import Any

from ortools.sat.python import cp_model

from cases import Case, serve, timed


@dataclass
class Value:
    expression: Any
    bound: int


class Model:
    def __init__(self, lines: list[list[str]]) -> None:
        self.model: Any = cp_model.CpModel()
        letters = sorted({letter for line in lines for cell in line[::2] for letter in cell if letter.isalpha()})
        self.digits = {letter: self.model.new_int_var(0, 9, letter) for letter in letters}
        self.model.add_all_different(self.digits.values())
        self.products: dict[tuple[str, ...], Value] = {}
        for line in lines:
            self.add_line(line)

    def word(self, text: str) -> Value:
        if len(text) > 1:
            self.model.add(self.digits[text[0]] != 0)
        return Value(
            sum(10**place * self.digits[letter] for place, letter in enumerate(reversed(text))), 10 ** len(text)
        )

    def product(self, words: tuple[str, ...]) -> Value:
        if words not in self.products:
            factors = [self.word(word) for word in words]
            if len(factors) == 1:
                return factors[0]
            bound = math.prod(factor.bound for factor in factors)
            self.products[words] = Value(self.model.new_int_var(0, bound, ""), bound)
            self.model.add_multiplication_equality(
                self.products[words].expression, [factor.expression for factor in factors]
            )
        return self.products[words]

    def add_line(self, line: list[str]) -> None:
        """The line is multiplied by its divisors, as a quotient need not be whole."""
        terms: list[tuple[int, list[str], list[str]]] = []
        for operator, cell in zip(["+", *line[1::2]], line[::2], strict=True):
            if operator not in "×÷":
                terms.append((1 if operator == "+" else -1, [], []))
            sign, factors, divisors = terms.pop()
            (divisors if operator == "÷" else factors).append(cell.lstrip("-"))
            terms.append((-sign if cell[0] == "-" else sign, factors, divisors))
        total = 0
        for term in terms:
            others = [word for other in terms if other is not term for word in other[2]]
            total += term[0] * self.product(tuple(sorted(term[1] + others))).expression
            for divisor in term[2]:
                self.model.add(self.word(divisor).expression != 0)
        self.model.add(total == 0)


class Counter(cp_model.CpSolverSolutionCallback):  # type: ignore[misc, unused-ignore]
    count = 0

    def on_solution_callback(self) -> None:
        self.count += 1


def measure(case: Case, patience: float) -> tuple[float, list[str]]:
    model = Model(case.lines).model

    def count(presolve: bool, linearization: int) -> int:
        solver, counter = cp_model.CpSolver(), Counter()
        solver.parameters.num_workers = 1
        solver.parameters.enumerate_all_solutions = True
        solver.parameters.cp_model_presolve = presolve
        solver.parameters.linearization_level = linearization
        solver.solve(model, counter)
        return counter.count

    def attempt(presolve: bool, linearization: int) -> tuple[float, int]:
        return timed(lambda: count(presolve, linearization), patience / 4)

    seconds, solutions = min(attempt(*setting) for setting in product([True, False], [0, 1]))
    return seconds, [str(solutions)]


if __name__ == "__main__":
    serve(measure)
