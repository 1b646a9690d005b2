import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { cli, run, scratch } from "./support.js";

const skip = spawnSync("pdflatex", ["--version"]).error && "pdflatex is not installed";

test("families compile, however long their formulas and whatever their names", { skip }, (context) => {
  const folder = scratch(context);
  for (const system of ["2*lambda_1*α = 数^2 + 1", "x*(a + b + c + d + 1) = (a + b + c + d + e^2 + 2)^9"]) {
    writeFileSync(join(folder, "families.tex"), cli(["solve", "-", "--export", "latex", "--time-limit", "5"], system));
    assert.doesNotMatch(run("pdflatex", ["-halt-on-error", "-interaction=nonstopmode", "families.tex"], { cwd: folder }), /Overfull/);
  }
});

test("LaTeX worksheets compile and fit their pages, whatever the title holds", { skip }, (context) => {
  const folder = scratch(context);
  const pages = (input) => {
    writeFileSync(join(folder, "sheet.tex"), cli(["export", "-", "--format", "latex", "--answers"], input));
    const log = run("pdflatex", ["-halt-on-error", "-interaction=nonstopmode", "sheet.tex"], { cwd: folder });
    assert.doesNotMatch(log, /Overfull/);
    return Number(log.match(/\((\d+) pages?/)[1]);
  };
  const header = "title: \\input{nothing} $5 & 10% ^^M ^^5c ~_} [é ß ħ 数 😀] -- \"<|>\nauthor: \\\\ #1\n";
  assert.equal(pages(header + readFileSync("puzzles/paper-7x7.puzzle", "utf8")), 2);
  assert.equal(pages(cli(["generate", "--size", "9", "--seed", "1"])), 2);
  assert.equal(pages(cli(["generate", "--form", "classic", "--count", "4", "--seed", "1"])), 3);
});

test("sets compile with QR codes and worked solutions, at each number to a page and in each language", { skip }, (context) => {
  const folder = scratch(context);
  const puzzles = cli(["generate", "--form", "classic", "--level", "medium", "--count", "6", "--seed", "1"]);
  const pages = (...flags) => {
    writeFileSync(join(folder, "set.tex"), cli(["export", "-", "--format", "latex", "--title", "5 & 6", "--qr", ...flags], puzzles));
    const log = run("pdflatex", ["-halt-on-error", "-interaction=nonstopmode", "set.tex"], { cwd: folder });
    assert.doesNotMatch(log, /Overfull/, flags.join(" "));
    return Number(log.replaceAll("\n", "").match(/\((\d+) pages?/)[1]);
  };
  assert.deepEqual(["1", "2", "4", "6"].map((count) => pages("--per-page", count)), [6, 3, 2, 1]);
  const hasChinese = spawnSync("kpsewhich", ["c70gbsn.fd"]).status === 0;
  if (!hasChinese) context.diagnostic("Chinese is not compiled, as TeX has no font for it");
  for (const language of ["en", "fr", "es", ...(hasChinese ? ["zh"] : [])]) assert.ok(pages("--per-page", "6", "--worked", "--language", language) > 1);
});

test("solutions of differential equations and symmetries compile", { skip }, (context) => {
  const folder = scratch(context);
  for (const [command, system] of [
    ["differential", "functions: φ(x,y), g_1(x)\nφ_x - x*y*φ_y + x; g_1'' + 2*x*g_1' = sqrt(x)"],
    ["symmetries", "u_t = u_xx"],
  ]) {
    writeFileSync(join(folder, "result.tex"), cli([command, "-", "--export", "latex"], system));
    assert.doesNotMatch(run("pdflatex", ["-halt-on-error", "-interaction=nonstopmode", "result.tex"], { cwd: folder }), /Overfull/);
  }
});
