// Times the release build's worker in Chromium, from posting a job to its last reply.

import { readFileSync, readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";

import { chromium } from "@playwright/test";

import config from "../playwright.config.js";
import { host } from "../tests/browser/support.js";

const RUNS = 21;

/**
 * Runs in the page. Each job gets a new worker, so nothing is warmed up; starting it is not timed.
 * @param {object[]} jobs
 */
async function measure(jobs) {
  const loader = new URL(document.querySelector("meta[name=worker]").content, location.href);
  const times = [];
  let memory = 0;
  for (const job of jobs) {
    // The same start as the loader's, but with a way to ask for the size of the memory.
    const source = `importScripts("${new URL("worker.js", loader)}");
      wasm_bindgen({ module_or_path: "${new URL("worker_bg.wasm", loader)}" }).then(({ memory }) => {
        const post = self.postMessage.bind(self);
        self.postMessage = (message) => post({ ...message, bytes: memory.buffer.byteLength });
      });`;
    const worker = new Worker(URL.createObjectURL(new Blob([source])));
    const next = () => new Promise((resolve) => (worker.onmessage = ({ data }) => data.Reply?.Event || resolve(data)));
    const ask = (job) => (worker.postMessage(job), next());
    await next();
    const start = performance.now();
    let answer = await ask(job);
    const made = answer.Reply?.Generated?.Ok.puzzle;
    for (const check of made ? [{ Verify: made }, { Grade: made }] : []) answer = await ask(check);
    times.push(performance.now() - start);
    if (!answer.Reply || answer.Reply.Failed) throw new Error(JSON.stringify(answer));
    memory = Math.max(memory, answer.bytes);
    worker.terminate();
  }
  times.sort((a, b) => a - b);
  return `median ${times[times.length >> 1].toFixed(0)} ms, slowest ${times.at(-1).toFixed(0)} ms, wasm memory ${(memory / 1e6).toFixed(1)} MB`;
}

const site = await host();
const browser = await chromium.launch(config.use.launchOptions);
const page = await browser.newPage({ serviceWorkers: "block" });
await page.goto(`${site.url}#/library`);

const [grid, puzzle] = ["paper-7x7.grid", "paper-7x7.puzzle"].map((name) => readFileSync(`puzzles/${name}`, "utf8"));
const cases = {
  "solve the paper's grid, paper strategy": () => ({ Solve: { grid, strategy: "paper", is_quick: false } }),
  "solve the paper's grid, general strategy": () => ({ Solve: { grid, strategy: "general", is_quick: false } }),
  "verify the paper's puzzle": () => ({ Verify: puzzle }),
  "grade the paper's puzzle": () => ({ Grade: puzzle }),
  "make, verify and grade a default 7 × 7": (seed) => ({ Generate: { request: {}, seed } }),
};
console.log(`Chromium ${browser.version()}, ${RUNS} runs each`);
for (const [name, job] of Object.entries(cases)) {
  const jobs = Array.from({ length: RUNS }, (_, seed) => job(seed));
  console.log(`${name}: ${await page.evaluate(measure, jobs)}`);
}
for (const name of readdirSync("dist", { recursive: true }).filter((name) => /\.(wasm|js|html|woff2)$/.test(name))) {
  console.log(`${name}: ${Math.round(gzipSync(readFileSync(`dist/${name}`), { level: 9 }).length / 1000)} kB gzipped`);
}
await browser.close();
site.close();
