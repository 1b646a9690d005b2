// The contract of the npm package 0.1.0, which every later release must pass unchanged.
// It is type-checked against the installed package and then run; it throws if a promise is broken.

import { explain, exportPuzzles, generate, grade, solve, verify } from "calcrostic";
import type {
  Explanation,
  ExportOptions,
  Family,
  Format,
  GenerateOptions,
  Grade,
  InputError,
  Level,
  Made,
  Solution,
  SolveOptions,
  SolveReport,
  Step,
  Strategy,
  Verdict,
} from "calcrostic";

const CLASSIC = "ab × cd = ebaf\n+ ÷ -\negf × h = hdc\n= = =\nejc × k = bfj";
const SOLUTION: Solution = { a: 5, b: 4, c: 2, d: 7, e: 1, f: 8, g: 0, h: 9, j: 6, k: 3 };
const AMBIGUOUS = "a + b = c\n+ + +\nb + a = c\n= = =\nc + c = de";
const GRID = "54 × ? = ?\n+ ÷ -\n? × ? = ?\n= = =\n? × ? = ?";
const SURFACE = "(y - z)*x^2 + y^2*x + z^3";
const PAPER_STEPS = [1, 89, 20, 77, 47, 21, "split-2"];

// A program may switch over all levels and all conclusions, so neither can gain a member.
const LEVELS: Record<Level, true> = { easy: true, medium: true, hard: true, expert: true };
const CONCLUSIONS: Record<SolveReport["conclusion"], true> = { found: true, no_rational_solution: true, none_found: true };

function check(isTrue: boolean, promise: string): void {
  if (!isTrue) throw new Error(`broken: ${promise}`);
}

function same(actual: unknown, expected: unknown): void {
  const [left, right] = [JSON.stringify(actual), JSON.stringify(expected)];
  check(left === right, `${left} is ${right}`);
}

function thrownBy(attempt: () => unknown): Error {
  try {
    attempt();
  } catch (thrown) {
    if (thrown instanceof Error) return thrown;
  }
  throw new Error(`broken: ${attempt} throws an Error`);
}

// Each of these checks a field twice: its declared type when compiling, and its value when running.
type Check<T> = (value: T) => void;
const string: Check<string> = (value) => same(typeof value, "string");
const number: Check<number> = (value) => same(typeof value, "number");
const boolean: Check<boolean> = (value) => same(typeof value, "boolean");
const level: Check<Level> = (value) => check(value in LEVELS, `${value} is a level`);
const list = <T>(values: T[], each: Check<T>) => values.forEach(each);
const nullable = <T>(value: T | null, otherwise: Check<T>) => value === null || otherwise(value);

function record<T>(values: Record<string, T>, each: Check<T>): void {
  check(Object.getPrototypeOf(values) === Object.prototype, "a record is a plain object");
  list(Object.values(values), each);
}

function triple(value: [number, number, number]): void {
  same(value.length, 3);
  list(value, number);
}

function family(value: Family): void {
  string(value.case);
  list(value.merged, string);
  list(value.free, string);
  record(value.values, string);
  list(value.nonzero, string);
}

function step(value: Step): void {
  string(value.technique);
  level(value.level);
  list(value.lines, string);
  string(value.text);
  string(value.reason);
  list(value.chain, step);
  string(value.conclusion);
  record(value.candidates, (digits) => list(digits, number));
}

function solved(problem: string, options?: SolveOptions): SolveReport {
  const report: SolveReport = solve(problem, options);
  check(CONCLUSIONS[report.conclusion], `${report.conclusion} is a conclusion`);
  boolean(report.complete);
  list(report.families, family);
  list(report.chains, family);
  for (const splitting of report.splittings) {
    string(splitting.case);
    number(splitting.method);
    string(splitting.variable);
    number(splitting.terms);
  }
  for (const unfinished of report.unfinished) {
    string(unfinished.case);
    string(unfinished.reason);
  }
  return report;
}

/** A new puzzle as it is exported to JSON, once it has been proven unique. */
function generated(options: GenerateOptions): { size: number; form: string; diagonals: string; rows: string[][] } {
  const made: Made = generate({ seed: 1, ...options });
  string(made.puzzle);
  record(made.solution, number);
  number(made.seed);
  level(made.level);
  same(verify(made.puzzle).solutions, [made.solution]);
  same(made.level, options.level ?? grade(made.puzzle).level);
  return JSON.parse(exportPuzzles(made.puzzle, "json"));
}

function verifyCountsSolutions(): void {
  const verdict: Verdict = verify(CLASSIC);
  number(verdict.conditions);
  number(verdict.count);
  list(verdict.solutions, (solution) => record(solution, number));
  same([verdict.conditions, verdict.count, verdict.solutions], [6, 1, [SOLUTION]]);
  same([verify(AMBIGUOUS).count, verify(AMBIGUOUS).solutions.length], [12, 10]);
  same(verify("SEND + MORE = MONEY").solutions[0].m, 1);
}

function gradeGivesTheMeasures(): void {
  const found: Grade = grade(CLASSIC);
  level(found.level);
  nullable(found.inoue, triple);
  nullable(found.virtual_inoue, triple);
  nullable(found.basic_rank, number);
  nullable(found.strategy_rank, number);
  nullable(found.strategy_rounds, number);
  list(found.cut_short, string);
  same(found.inoue, [2, 1, 1]);
  thrownBy(() => grade(AMBIGUOUS));
}

function explainEndsAtTheSolution(): void {
  const explanation: Explanation = explain(CLASSIC);
  list(explanation.steps, step);
  const { candidates } = explanation.steps[explanation.steps.length - 1];
  for (const [letter, digit] of Object.entries(SOLUTION)) same(candidates[letter], [digit]);
  list(explain("SEND + MORE = MONEY").steps, step);
  thrownBy(() => explain(AMBIGUOUS));
}

function solveTakesEveryOption(): void {
  same(solve("2*x = 3").families[0].values, { x: "3/2" });
  same(solved("x^2 = 2").conclusion, "no_rational_solution");
  const strategies: Strategy[] = ["paper", "general"];
  for (const strategy of strategies) same(solved(GRID, { strategy }).conclusion, "found");
  same(solved(SURFACE, { strategy: "paper", steps: PAPER_STEPS }).splittings[0].method, 2);
  same(solved(SURFACE, { steps: ["stop"], distinguish: ["x - 1"] }).unfinished.length, 2);
  same(solved("x*y = z + 1", { maxTerms: 1000, maxMemory: 100, timeLimit: 600.5 }).complete, true);
  same(solved(SURFACE, { timeLimit: 0 }).conclusion, "none_found");

  const needsZero = "1 + ? = 1\n+ + +\n? + ? = ?\n= = =\n? + ? = ?";
  same(solved(needsZero, { allowZero: false }).conclusion, "no_rational_solution");
  same(solved(needsZero, { allowZero: true }).conclusion, "found");
}

function generateTakesEveryOption(): void {
  same(verify(generate().puzzle).count, 1);
  same(generate({ size: 4, seed: 7 }), generate({ size: 4, seed: 7 }));
  for (const diagonals of ["all", "main", "none"] as const) {
    const board = generated({ form: "zero", size: 6, diagonals });
    same([board.form, board.size, board.diagonals], ["zero", 6, diagonals]);
  }
  same(generated({ form: "classic", level: "medium" }).form, "classic");
  same(generated({ grid: GRID, strategy: "paper", numbers: "rational" }).rows[0][1], "×");

  const tokens = (options: GenerateOptions) => generated({ size: 5, ...options }).rows.flat();
  same(tokens({ nonlinear: 4 }).filter((token) => token === "×" || token === "÷").length, 4);
  check(tokens({ numbers: "rational" }).some((token) => token.includes("/")), "there is a fraction");
  check(tokens({ numbers: "integer", maxDigits: 2, allowDull: true }).every((token) => !/\/|\w{3}/.test(token)), "numbers are short");
  thrownBy(() => generate({ size: 1 }));
}

function exportWritesEveryFormat(): void {
  const options: ExportOptions = { answers: true, site: "https://school.example/" };
  const readable: Format[] = ["text", "json", "latex", "link"];
  for (const format of readable) same(verify(exportPuzzles(CLASSIC, format)).solutions, [SOLUTION]);
  check(exportPuzzles(CLASSIC, "svg", options).includes("<svg"), "svg is written");
  check(exportPuzzles(CLASSIC, "html", options).includes("<html"), "html is written");
  check(exportPuzzles(CLASSIC, "link", options).startsWith("https://school.example/#/p/"), "a link points at the site");
  same(JSON.parse(exportPuzzles([CLASSIC, CLASSIC], "json", options))[1].solution, SOLUTION);
  thrownBy(() => exportPuzzles(AMBIGUOUS, "text", options));
}

function badInputIsThrown(): void {
  for (const read of [verify, grade, explain, solve]) {
    const error = thrownBy(() => read("a + b = c\nc + = d")) as InputError;
    number(error.line);
    number(error.column);
    string(error.message);
    same([error.line, error.column], [2, 5]);
  }
  // @ts-expect-error A misspelt option is refused by the types and by the package.
  thrownBy(() => generate({ sise: 5 }));
  // @ts-expect-error So is an unknown format.
  thrownBy(() => exportPuzzles(CLASSIC, "no-such-format"));
  // @ts-expect-error So is a puzzle that is no text.
  thrownBy(() => verify(7));
}

verifyCountsSolutions();
gradeGivesTheMeasures();
explainEndsAtTheSolution();
solveTakesEveryOption();
generateTakesEveryOption();
exportWritesEveryFormat();
badInputIsThrown();
console.log("kept");
