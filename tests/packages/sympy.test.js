import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { run } from "./support.js";

const EXAMPLES = readFileSync("puzzles/differential.txt", "utf8").trim().split("\n\n").slice(1);
const TEXTBOOK = [
  "functions: u(t,x)\nu_tt = 4*u_xx",
  "functions: u(t,x)\nu_t + 3*u_x = u + x",
  "functions: y(x)\ny'' + y' + y = x*exp(x)",
  "functions: u(t,x)\nu_t + 3*u_x = u + sqrt(x)",
  "functions: y(x)\ny'' + y = tan(x)",
  "functions: y(x)\ny'''' + 10*y'' + 9*y = sin(2*x)",
  "functions: y(x)\ny'''' + y = x",
  "functions: u(x), v(x)\nu'' = v' + u\nv'' = 2*u' + v",
  "functions: y(x)\ny' + 2*x*y = 1",
  "functions: y(x)\nconstants: k\ny'' + k^2*y = 1",
  "functions: y(x)\ny' = 1/sqrt(1 - x^2) + x/(x^3 + 1) + sqrt(1 - x)^3",
  "functions: a(t,p), b(t,p)\na_t\na_p + sin(t)^2*b_t\nb_p + a*cot(t)",
  "# Symmetries\nfunctions: y(x)\ny'' + y' + y",
  "# Symmetries\nfunctions: u(t,x)\nu_t = u_xx + x*u_x + u",
  "# Symmetries\nfunctions: u(x,y)\nu_xy = exp(u)",
  "# Symmetries\nfunctions: u(t,x), v(t,x)\nu_t + v_xx + (u^2 + v^2)*v\nv_t - u_xx - (u^2 + v^2)*u",
];

function solved(problem) {
  const command = /symmetries/i.test(problem) ? "symmetries" : "differential";
  // "No solution" has the exit status 1.
  const output = (...flags) => spawnSync(process.env.CALCROSTIC, [command, "-", ...flags], { input: problem, encoding: "utf8" }).stdout;
  return { problem, report: JSON.parse(output("--json")), program: output("--export", "sympy") };
}

const putBack = (cases) => Number(run(process.env.SYMPY_PYTHON, ["-B", "tests/packages/sympy/put_back.py"], { input: JSON.stringify(cases) }));

test("SymPy confirms every solution and symmetry, and reads the exports", () => {
  assert.ok(putBack([...EXAMPLES, ...TEXTBOOK].map(solved)) >= 85);
});

test("SymPy's check refuses a wrong solution and a wrong symmetry", () => {
  for (const [right, wrong] of [["y'' + y = 0", "y'' + 2*y = 0"], ["# Symmetries\ny'' = y^2", "y'' = y^3"]]) {
    assert.throws(() => putBack([{ ...solved(`functions: y(x)\n${right}`), problem: `functions: y(x)\n${wrong}` }]), /AssertionError/);
  }
});
