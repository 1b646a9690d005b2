"""Puts solutions and symmetries back into their equations, with SymPy alone.

Standard input is a JSON list of problems, each with its report and its export. It prints how much it has checked.
"""

import json
import random
import re
import sys

import sympy
from sympy import Derivative, Symbol
from sympy.core.function import AppliedUndef

random.seed(1)


def parse(text, names=None):
    return sympy.parse_expr(text.replace("^", "**"), {"df": sympy.diff, **(names or {})})


def read(problem):
    """The unknowns and the equations."""
    unknowns, names, equations = [], {}, []
    for line in problem.splitlines():
        heading, colon, rest = line.partition(":")
        if line.startswith("#"):
            continue
        if colon:
            declared = parse(f"[{rest}]")
            names.update({one.name: one for one in declared})
            unknowns += declared if heading == "functions" else []
            continue
        line = re.sub(r"(\w)('+)", lambda found: f"{found[1]}_{str(names[found[1]].args[0]) * len(found[2])}", line)
        line = re.sub(r"(\w)_(\w+)", lambda found: f"df({found[1]},{','.join(found[2])})", line)
        left, _, right = line.partition("=")
        equations.append(parse(left, names) - parse(right or "0", names))
    return unknowns, equations


def orders(derivative):
    counts = dict(derivative.variable_count) if isinstance(derivative, Derivative) else {}
    function = derivative.expr if isinstance(derivative, Derivative) else derivative
    return function, [counts.get(variable, 0) for variable in function.args]


def solved(equation):
    """A highest derivative, and its value."""

    def rank(derivative):
        function, counts = orders(derivative)
        return len(counts), sum(counts), str(function), counts

    leader = max(equation.atoms(Derivative) or equation.atoms(AppliedUndef), key=rank)
    return leader, sympy.solve(equation, leader)[0]


def reduced(expression, equations):
    for leader, value in map(solved, equations):
        function, lowest = orders(leader)
        while True:
            own = [one for one in expression.atoms(Derivative) if one.expr == function]
            above = [one for one in own if all(a >= b for a, b in zip(orders(one)[1], lowest, strict=True))]
            if not above:
                break
            top = max(above, key=lambda one: one.derivative_count)
            extra = [(x, a - b) for x, a, b in zip(function.args, orders(top)[1], lowest, strict=True)]
            expression = expression.xreplace({top: value.diff(*extra)})
    return expression


def is_zero(expression):
    """To 30 digits, at random values of all functions, derivatives and variables."""
    for kind in (sympy.Integral, sympy.Subs, Derivative, AppliedUndef, Symbol):
        atoms = sorted(expression.atoms(kind), key=str)
        expression = expression.xreplace({one: sympy.Rational(random.randint(100, 900), 1009) for one in atoms})
    return abs(expression.evalf(50)) < 1e-30


def check_solution(unknowns, equations, solution):
    values = {one: parse(solution["values"][one.name]) for one in unknowns if one.name in solution["values"]}
    conditions = [parse(text) for text in solution["conditions"]]
    for equation in equations:
        rest = equation.subs(values).doit(integrals=False)
        assert is_zero(reduced(rest, conditions)), (equation, solution)


def check_symmetry(unknowns, equations, generator, conditions):
    """The change that the field makes to a solution must solve the linearised equations."""
    as_functions = {Symbol(one.name): one for one in unknowns}
    field = {name: parse(text).xreplace(as_functions) for name, text in generator.items()}
    size = sympy.Dummy()
    moved = {u: u + size * (field[u.name] - sum(field[x.name] * u.diff(x) for x in u.args)) for u in unknowns}
    for equation in equations:
        change = equation.xreplace(moved).doit().diff(size).subs(size, 0).doit()
        assert is_zero(reduced(change, equations + [parse(text) for text in conditions])), (equation, generator)


def check_export(program, values):
    """The program must give what the report gives."""
    scope = {}
    exec(program, scope)  # noqa: S102 - running it is the test
    parts = [part for name in ("solutions", "generators", "families") for part in scope.get(name, [])]
    for part, texts in zip(parts, values, strict=True):
        for exported, text in zip(part["values"].values(), texts.values(), strict=True):
            assert is_zero(sympy.sympify(exported) - parse(text)), (exported, text)


def main():
    checked = 0
    for case in json.load(sys.stdin):
        unknowns, equations = read(case["problem"])
        report = case["report"]
        # One with a remark is the problem again, under a further condition.
        solutions = [one for one in report.get("solutions", []) if "remark" not in one]
        families = [{"generator": one, "conditions": []} for one in report.get("generators", [])]
        families += report.get("families", [])
        for solution in solutions:
            check_solution(unknowns, equations, solution)
        for family in families:
            check_symmetry(unknowns, equations, family["generator"], family["conditions"])
        values = [one["values"] for one in report.get("solutions", [])] + [one["generator"] for one in families]
        check_export(case["program"], values)
        checked += len(solutions) + len(families)
    print(checked)


main()
