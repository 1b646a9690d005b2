"""Singular's side, timed by its own clock. Reading, and taking a polynomial apart, are not timed."""

import subprocess

from cases import Case, serve

# A case that takes longer counts as taking this long.
LIMIT = 20

WORK = {
    "multiply": "poly r = p0 * p1;",
    "gcd": "poly r = gcd(p0, p1);",
    "factor": "list r = factorize(p0, 2);",
    "substitute": "poly r = c[nrows(c), 1]; poly b = 1;"
    "for (k = nrows(c) - 1; k > 0; k--) { b = b * p2; r = r * p1 + c[k, 1] * b; }",
}


def balanced(terms: list[str]) -> str:
    """Singular adds from left to right, which takes quadratic time on a long sum."""
    if len(terms) <= 16:
        return "+".join(f"({term})" for term in terms)
    return f"({balanced(terms[: len(terms) // 2])})+\n({balanced(terms[len(terms) // 2 :])})"


def measure(case: Case, patience: float) -> tuple[float, list[str]]:
    polys = [balanced(text.replace(" - ", " + -").split(" + ")) for text in case.polys]
    shown = {
        "factor": 'for (k = 1; k <= size(r[1]); k++) { r0 = cleardenom(r[1][k]); string(at(r0)) + "^" + string(r[2][k]); }',
        "gcd": "r0 = cleardenom(r); string(at(r0));",
    }
    script = f"""
        system("--ticks-per-sec", 1000000);
        ring R = 0, ({", ".join(f"x{index}" for index in range(case.unknowns))}), lp;
        {"".join(f"poly p{index} = {poly};" for index, poly in enumerate(polys))}
        matrix c = coeffs(p0, x{min(case.variable, case.unknowns - 1)}); map at = R, {", ".join(map(str, case.point()))};
        poly r0; int k; int start; int took; int best = 2000000000; int begun = rtimer;
        while (1) {{
            start = rtimer; {WORK[case.operation]} took = rtimer - start;
            if (took < best) {{ best = took; }}
            if (rtimer - begun >= {int(patience * 1e6)}) {{ break; }}
            kill r; if (defined(b)) {{ kill b; }}
        }}
        best; {shown.get(case.operation, "string(at(r));")} quit;
    """
    try:
        done = subprocess.run(
            ["Singular", "-q", "--no-rc"], input=script, text=True, capture_output=True, timeout=LIMIT, check=True
        )
    except subprocess.TimeoutExpired:
        return LIMIT, ["timeout"]
    best, *answer = done.stdout.split()
    return max(int(best), 1) / 1e6, [value.lstrip("-") for value in answer]


if __name__ == "__main__":
    serve(measure)
