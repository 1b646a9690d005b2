import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const run = (command, args, options = {}) => execFileSync(command, args, { encoding: "utf8", stdio: "pipe", ...options });
export const cli = (args, input = "") => run(process.env.CALCROSTIC, args, { input });

/** A folder outside the checkout that is removed after the test. */
export function scratch(test) {
  const folder = mkdtempSync(join(tmpdir(), "calcrostic-"));
  test.after(() => rmSync(folder, { recursive: true }));
  return folder;
}
