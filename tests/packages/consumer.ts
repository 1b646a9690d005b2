// A program written against the npm package.

import { differential, exportPuzzles, explain, generate, grade, mend, solve, symmetries, verify, type InputError, type Made } from "calcrostic";

function refusal(attempt: () => unknown): string {
  try {
    attempt();
    return "accepted";
  } catch (thrown) {
    const { line, column, message } = thrown as InputError;
    return `${line}:${column} ${message}`;
  }
}

const made: Made = generate({ size: 5, maxDigits: 2, seed: 7 });
const results = {
  made,
  keyed: generate({ form: "classic", size: 4, key: "any", signs: "positive", seed: 7 }),
  starter: generate({ starter: true, symbols: "shapes", seed: 7 }),
  mended: mend({ grid: "12 × 5 = 17\n+ + +\n? + ? = ?\n= = =\n? + ? = ?", seed: 7 }),
  verdict: verify(made.puzzle),
  stopped: verify("ABCDEFGHIJ^999 < 3", { timeLimit: 0 }),
  grade: grade(made.puzzle),
  explanation: explain(made.puzzle),
  solved: solve("(y - z)*x^2 + y^2*x + z^3", { strategy: "paper" }),
  integrated: differential("functions: f(x,y)\nf_xy = x", { timeLimit: 60 }),
  algebra: symmetries("u_t = u_xx"),
  svg: exportPuzzles(made.puzzle, "svg", { answers: true }),
  refusals: [
    refusal(() => verify("a + = b")),
    // @ts-expect-error The types know the options.
    refusal(() => generate({ sise: 5 })),
    // @ts-expect-error And the arguments.
    refusal(() => verify(7)),
    refusal(() => differential("y' = sin(y)")),
  ],
};
console.log(JSON.stringify(results));
