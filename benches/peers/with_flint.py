"""FLINT's side. Reading, and taking a polynomial apart for a substitution, are not timed."""

from typing import Any

from flint import fmpq_mpoly_ctx, fmpz_mpoly_ctx

from cases import Case, serve, timed


def read(text: str, ring: Any) -> Any:
    terms = {}
    for term in text.replace(" - ", " + -").split(" + "):
        coefficient, powers = -1 if term[0] == "-" else 1, [0] * ring.nvars()
        for factor in term.lstrip("-").split("*"):
            if factor[0] == "x":
                index, _, exponent = factor[1:].partition("^")
                powers[int(index)] = int(exponent or 1)
            else:
                coefficient *= int(factor)
        terms[tuple(powers)] = coefficient
    return ring.from_dict(terms)


def by_powers(poly: Any, variable: int) -> list[Any]:
    """The coefficients, the highest first."""
    parts: list[dict[tuple[int, ...], Any]] = [{} for _ in range(poly.degrees()[variable] + 1)]
    for powers, coefficient in poly.terms():
        parts[powers[variable]][(*powers[:variable], 0, *powers[variable + 1 :])] = coefficient
    return [poly.context().from_dict(part) for part in reversed(parts)]


def horner(coefficients: list[Any], above: Any, below: Any) -> Any:
    result, power = coefficients[0], 1
    for coefficient in coefficients[1:]:
        power = power * below
        result = result * above + coefficient * power
    return result


def measure(case: Case, patience: float) -> tuple[float, list[str]]:
    # python-flint's factorisation over the integers overflows on large coefficients.
    context = fmpq_mpoly_ctx if case.operation == "factor" else fmpz_mpoly_ctx
    polys = [read(text, context.get(("x", case.unknowns), "lex")) for text in case.polys]
    if case.operation == "factor":
        seconds, (_, factors) = timed(polys[0].factor, patience)
        return seconds, [f"{abs(factor(*case.point()))}^{power}" for factor, power in factors]
    if case.operation == "substitute":
        coefficients = by_powers(polys[0], case.variable)
        seconds, result = timed(lambda: horner(coefficients, polys[1], polys[2]), patience)
    elif case.operation == "gcd":
        seconds, result = timed(lambda: polys[0].gcd(polys[1]), patience)
    else:
        seconds, result = timed(lambda: polys[0] * polys[1], patience)
    return seconds, [str(abs(result(*case.point())))]


if __name__ == "__main__":
    serve(measure)
