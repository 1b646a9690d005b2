// The main paths through the site, in Firefox and WebKit.

import assert from "node:assert/strict";

import { cli, linkTo, sample, solutionOf } from "../browser/support.js";
import { scenario } from "./support.js";
import { until } from "./waiting.js";

const PUZZLE = sample("paper-3x3.puzzle");
const MOST_HINTS = 80;
const GENERATED = cli(["generate", "--form", "classic", "--seed", "5", "--count", "10", "--json"]);
const COMMAND_LINES_BATCH = cli(["export", "-", "--format", "text"], GENERATED);

async function takeHint(page) {
  for (const name of ["Hint", "Why?", "Show the step", "Write it down"]) await page.click("button", name);
  await until("the hint to close", async () => !(await page.find("button", "Write it down")));
}

async function solveByHints(page) {
  for (let hints = 0; !(await page.find("heading", "Solved!")); hints += 1) {
    assert.ok(hints < MOST_HINTS, "the hints do not solve the puzzle");
    await takeHint(page);
  }
}

async function makePuzzle(page) {
  await page.choose("Size", "4 × 4");
  await page.click("button", "Make a puzzle");
  await page.sees("heading", "Unique");
  const verdict = JSON.parse(cli(["verify", "-", "--json"], await page.download("Text")));
  assert.equal(verdict.count, 1);
}

async function makeBatch(page) {
  await page.choose("Form", "Classic, with =");
  await page.typeAndLeave("Seed", "5");
  await page.click("button", "Make the puzzles");
  await page.seesText("10 of 10 made, with seed 5.");
  assert.ok((await page.workersStarted()) >= 4, "the batch is made on several workers");
}

scenario("a puzzle from a link is solved with hints", async (page) => {
  await page.visit(linkTo(PUZZLE));
  await page.sees("group", "Keypad");
  await solveByHints(page);
  for (const [letter, digit] of Object.entries(solutionOf(PUZZLE))) {
    assert.ok(await page.find("button", `Letter ${letter}, is ${digit}`), `${letter} is ${digit}`);
  }
});

scenario("the Studio makes a puzzle that the command line proves unique", async (page) => {
  await page.visit("#/studio");
  await makePuzzle(page);
});

scenario("a batch on several workers is the command line's batch", async (page) => {
  await page.visit("#/batch");
  await makeBatch(page);
  assert.equal(await page.download("Text"), COMMAND_LINES_BATCH);
});

scenario("after one visit, a batch, the Studio, hints and symmetries work without a network", async (page, site) => {
  await page.visit("#/batch");
  await until("the service worker", () => page.evaluate(() => Boolean(navigator.serviceWorker.controller)));
  await page.sees("button", "Make the puzzles");
  site.close();
  await assert.rejects(fetch(site.url));
  await page.reload();

  // First, while there is no idle worker, so that they all start together.
  await makeBatch(page);
  assert.equal(await page.download("Text"), COMMAND_LINES_BATCH);

  await page.click("link", "Studio");
  await page.sees("button", "Make a puzzle");
  await makePuzzle(page);
  await page.click("button", "Try it as a student");
  await takeHint(page);

  await page.click("link", "Solver");
  await page.click("link", "Differential equations");
  await page.seesText("How to write a system");
  await page.click("button", "Run");
  await page.seesText("5 generators.");
});

scenario("text on the Open page and a finished batch survive a reload", async (page) => {
  const text = "ab + cd = efg\nnot finished";
  await page.visit("#/open");
  await page.type("The puzzle as text", text);
  await page.reload();
  assert.equal(await page.value("The puzzle as text"), text);

  await page.visit("#/batch");
  await makeBatch(page);
  await page.reload();
  await page.seesText("10 of 10 made, with seed 5.");
  assert.equal(await page.download("Text"), COMMAND_LINES_BATCH);
});
