// Cargo's runner for tests that are built as WebAssembly. They cannot print there: a failure is a trap, whose
// stack names the test, and the last test reads the clock to show that the run got that far.

import { readFileSync } from "node:fs";

Error.stackTraceLimit = 40;
let hasEnded = false;

/** @type {(name: string) => () => number} */
const stub = (name) => () => {
  if (!name.startsWith("__wbg_now_")) throw new Error(`the tests called ${name}, which needs a browser`);
  hasEnded = true;
  return 0;
};

const module = new WebAssembly.Module(readFileSync(process.argv[2]));
/** @type {Record<string, WebAssembly.ModuleImports>} */
const imports = {};
for (const { module: from, name } of WebAssembly.Module.imports(module)) (imports[from] ??= {})[name] = stub(name);
const main = /** @type {(count: number, values: number) => number} */ (new WebAssembly.Instance(module, imports).exports.main);
if (main(0, 0) !== 0 || !hasEnded) throw new Error("the tests did not run to their end");
console.log("All tests passed as WebAssembly.");
