import assert from "node:assert/strict";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";

import { cli, installPackage, run, scratch } from "./support.js";

/** A project outside the checkout with the packed package installed. */
const project = scratch({ after });

before(() => installPackage(project, "nodejs"));

/** Type-checks a TypeScript program in the project, runs it, and returns what it prints. */
function runProgram(file) {
  copyFileSync(file, join(project, "program.ts"));
  run("tsc", ["--strict", "--module", "nodenext", "--target", "es2022", "--lib", "esnext,dom", "program.ts"], { cwd: project });
  return run("node", ["program.js"], { cwd: project });
}

test("the npm package keeps the released contract", () => {
  assert.equal(runProgram("tests/release/package.ts"), "kept\n");
  assert.equal(runProgram("tests/release/options.ts"), "kept\n");
});

test("the npm package gives what the command line gives", () => {
  const { made, keyed, starter, mended, verdict, stopped, grade, explanation, solved, integrated, algebra, svg, refusals } = JSON.parse(runProgram("tests/packages/consumer.ts"));

  const native = (args, input) => JSON.parse(cli([...args, "--json"], input));
  assert.deepEqual(made, native(["generate", "--size", "5", "--max-digits", "2", "--seed", "7"]));
  assert.deepEqual(keyed, native(["generate", "--form", "classic", "--size", "4", "--key", "any", "--seed", "7"]));
  assert.deepEqual(starter, native(["generate", "--starter", "--symbols", "shapes", "--seed", "7"]));
  assert.match(mended.puzzle, /^diagonals: none\n\w\w +\+ +\w +=/);
  assert.deepEqual(verdict, { conditions: 12, count: 1, complete: true, solutions: [made.solution], rules: [], has_unread_text: false });
  assert.equal(stopped.complete, false);
  assert.deepEqual(grade, native(["grade", "-"], made.puzzle));
  assert.deepEqual(explanation, native(["explain", "-"], made.puzzle));
  assert.deepEqual(solved, native(["solve", "-", "--strategy", "paper"], "(y - z)*x^2 + y^2*x + z^3"));
  assert.deepEqual(integrated, native(["differential", "-"], "functions: f(x,y)\nf_xy = x"));
  assert.deepEqual(algebra, native(["symmetries", "-"], "u_t = u_xx"));
  assert.equal(svg, cli(["export", "-", "--format", "svg", "--answers"], made.puzzle));
  assert.match(refusals[0], /^1:5 .*belongs here/);
  assert.match(refusals[1], /unknown field `sise`/);
  assert.match(refusals[2], /must be a string/);
  assert.match(refusals[3], /^1:6 .*within a function/);
});
