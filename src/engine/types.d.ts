export type Level = "easy" | "medium" | "hard" | "expert";
export type Strategy = "paper" | "general";
export type Format = "text" | "json" | "svg" | "latex" | "html" | "link" | "set" | "set-link";

/** The digit of each letter, in lower case. */
export type Solution = Record<string, number>;

/** What is thrown for text that cannot be read. */
export interface InputError extends Error {
  line: number;
  column: number;
}

export interface Warned {
  /** Present if the input may have been meant otherwise. For a puzzle without a solution, also what may be mistyped. */
  warnings?: string[];
}

export interface Verdict extends Warned {
  conditions: number;
  /** The exact number of solutions, if the search is complete. Otherwise there are at least so many. */
  count: number;
  complete: boolean;
  /** The first ten. */
  solutions: Solution[];
  /** For each of those, its hidden digits in reading order. */
  hidden?: number[][];
  /** The rules that are not the usual ones, as they are written. */
  rules: string[];
  /** The value that is asked for, if all solutions give the same. A fraction or a very large number is text. */
  asked?: number | string;
  /** Whether the input has text that was not read, and might be a rule. */
  has_unread_text: boolean;
  /** For a board of digits, the lines that are not true. */
  false_lines?: string[];
}

export interface VerifyOptions {
  /** In seconds. It replaces the budget. */
  timeLimit?: number;
}

/** The verdict on one line, or why it cannot be read. */
export type LineVerdict = { line: number } & (Verdict | { error: string; column: number });

export interface SolveOptions {
  strategy?: Strategy;
  /** The priority list, by numbers or names, such as [1, 89, 20, 77, 47, 21, "split-3"]. */
  steps?: (number | string)[];
  /** Polynomials that step 44 makes two cases of. */
  distinguish?: string[];
  maxTerms?: number;
  /** In MB. */
  maxMemory?: number;
  /** In seconds. */
  timeLimit?: number;
  allowZero?: boolean;
  /** For a grid: families in which any whole parameters give whole cells. It goes with `seed` alone. */
  whole?: boolean;
  seed?: number;
}

export interface Family {
  case: string;
  /** The cases whose families lie within this one. */
  merged: string[];
  free: string[];
  values: Record<string, string>;
  nonzero: string[];
}

/** The solutions of this case are the values at the solutions of its equations and inequalities. */
export interface Unfinished {
  case: string;
  reason: string;
  equations: string[];
  nonzero: string[];
  values: Record<string, string>;
  /** Whether those three are left empty for their size. */
  omitted: boolean;
}

export interface SolveReport extends Warned {
  conclusion: "found" | "no_rational_solution" | "none_found";
  /** Whether it is proven that there is no other rational solution. */
  complete: boolean;
  /** The names of the unknowns, as they were read. */
  unknowns: string[];
  /** The names that a line "unknowns: …" leaves out. They are never solved for. */
  parameters: string[];
  families: Family[];
  /** Families too long to write in their parameters alone: each value may use those before it. */
  chains: Family[];
  /** Up to three small members of each family in whole numbers, the best first. */
  members: { case: string; values: Record<string, string> }[];
  /** The points that the family "of" approaches as a parameter goes to a number or to "infinity". */
  limits: { case: string; of: string; parameter: string; value: string }[];
  splittings: { case: string; method: number; variable: string; terms: number }[];
  unfinished: Unfinished[];
  /** The cases that have no solution because a larger field has none. */
  obstructions: { case: string; reason: string }[];
}

export interface GenerateOptions {
  form?: "zero" | "classic";
  size?: number;
  diagonals?: "all" | "main" | "none";
  nonlinear?: number;
  /** An operator grid in the text format. It settles form, size and diagonals; a "?" is left to the generator. */
  grid?: string;
  numbers?: "integer" | "rational";
  /** Whether cells may be negative. By default only where a grid's operators call for it. */
  signs?: "positive" | "any";
  maxDigits?: number;
  level?: Level;
  strategy?: Strategy;
  allowDull?: boolean;
  /** Ten different letters that stand for 0 to 9, or "any" for a built-in word. */
  key?: string;
  symbols?: "letters" | "shapes" | "animals";
  /** For about age eight: a classic 3 × 3 with + and − only, numbers below 30, a digit or two given. */
  starter?: boolean;
  seed?: number;
}

export interface Made extends Warned {
  /** In the text format. */
  puzzle: string;
  solution: Solution;
  seed: number;
  level: Level;
  effort: number;
}

export interface Grade extends Warned {
  level: Level;
  /** A finer mark. Medium starts at 100, hard at 200 and expert at 300. */
  effort: number;
  /** Those that the explanation needs. */
  techniques: string[];
  /** Nodes, leaves and depth. */
  inoue: [number, number, number] | null;
  virtual_inoue: [number, number, number] | null;
  basic_rank: number | null;
  strategy_rank: number | null;
  strategy_rounds: number | null;
  /** The measures that are null because their search was cut short. */
  cut_short: string[];
}

export interface Step {
  technique: string;
  level: Level;
  lines: string[];
  /** The same lines in the same order, as indices into the puzzle's conditions. */
  line_indices: number[];
  /** The reason, the chain and the conclusion together. */
  text: string;
  reason: string;
  /** For a supposition, the steps that refute it. */
  chain: Step[];
  conclusion: string;
  /** The digits that each letter can have after the step. */
  candidates: Record<string, number[]>;
  /** The relations and carries that the step establishes, such as "N = E + 1". */
  facts: string[];
  /** The earlier steps that it needs, as indices from 0 into the same list. */
  uses: number[];
  /** How many cases it leaves to the reader without listing them. */
  unlisted: number;
  /** The columns of sums that it looks at, each as a line and a place. */
  places: [number, number][];
  /** All that it establishes: first what `facts` says, in the same order, and then digits. */
  gained: Fact[];
  /** The open letters that it is about. */
  letters: string[];
  table: CaseTable | null;
  sum: WrittenSum | null;
}

/** Later releases may add kinds. */
export type Fact =
  | { digits: { letter: string; digits: number[] } }
  | { carry: { line: number; place: number; values: number[]; addends: string[]; factor: string | null } }
  | { equation: { weights: Record<string, number>; total: number } }
  | { less: { smaller: string; larger: string } }
  | { parity: { letters: [string, string]; is_sum_even: boolean } }
  /** The solution is one of the rows. Each column names a letter or a carry. */
  | { cases: { columns: Fact[]; rows: (number | null)[][] } };

export interface CaseTable {
  headings: string[];
  /** A row's cells stop where its case fails. An empty one repeats the cell above. */
  rows: { cells: string[]; verdict: string; fits: boolean }[];
}

/** A line as it is worked on paper. The units are place 0. */
export interface WrittenSum {
  line: number;
  rows: string[];
  is_product: boolean;
  result: string;
  /** What is known to come out of each column, from the units on. */
  carries: (number | null)[];
  /** The columns that the step looks at. */
  places: number[];
}

export interface Explanation extends Warned {
  steps: Step[];
}

export interface ExplainOptions {
  /** A tag such as "en", "fr", "es" or "zh". */
  language?: string;
}

export interface ExportOptions extends ExplainOptions {
  answers?: boolean;
  /** For a worksheet: an answer key with worked solutions. */
  worked?: boolean;
  /** That of the whole set. */
  title?: string;
  perPage?: 1 | 2 | 4 | 6;
  /** For a worksheet: a QR code beside each puzzle. */
  qr?: boolean;
  /** Turns hints off in a set and behind QR codes. This is a courtesy, not security. */
  noHints?: boolean;
  /** The address of a hosted studio, for links and QR codes. */
  site?: string;
}

export interface DifferentialOptions {
  /** The priority list, by numbers or names. */
  steps?: (number | string)[];
  /** In seconds. It replaces the budget. */
  timeLimit?: number;
}

/** Expressions are written as SymPy reads them, with ^ for powers. */
export interface DifferentialSolution {
  case: string;
  values: Record<string, string>;
  free: string[];
  /** Each must be 0. */
  conditions: string[];
  /** None may be identically 0. */
  nonzero: string[];
  /** Why the case was not solved further. */
  remark?: string;
}

export interface DifferentialReport extends Warned {
  /** Whether every case was worked to its end. No solution is lost either way. */
  complete: boolean;
  solutions: DifferentialSolution[];
}

export interface SymmetryReport extends Warned {
  complete: boolean;
  /** Each has a component for every variable and function. */
  generators: Record<string, string>[];
  families: { generator: Record<string, string>; free: string[]; conditions: string[] }[];
  /** Where one of these is 0, there may be other symmetries. */
  nonzero: string[];
  remark?: string;
}
