// Runs a scenario in each browser, with a new profile and its own host. Any problem in the page fails it.

import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";

import { firefox } from "./firefox.js";
import { Page } from "./page.js";
import { watchedSite } from "./site.js";
import { webkit } from "./webkit.js";

const TIMEOUT_MILLISECONDS = 240_000;
const PICTURES = "test-results/engines";

/** scripts/test says why a browser is skipped. */
const BROWSERS = [
  { name: "Firefox", launch: firefox, skip: process.env.SKIP_FIREFOX },
  { name: "WebKit", launch: webkit, skip: process.env.SKIP_WEBKIT },
];

const scratch = mkdtempSync(join(tmpdir(), "calcrostic-"));
process.on("exit", () => rmSync(scratch, { recursive: true, maxRetries: 5 }));

/** A folder for the test, and steps to take at its end, the last one first. */
function scopeOf(context) {
  const home = mkdtempSync(join(scratch, "test-"));
  const steps = [];
  context.after(async () => {
    for (const step of steps) await step();
  });
  return { home, atEnd: (step) => steps.unshift(step) };
}

async function showFailure(context, page) {
  context.diagnostic(`Problems in the page: ${(await page.problems()) || "none"}`);
  const file = join(PICTURES, `${context.name.replace(/\W+/g, "-")}.png`);
  mkdirSync(PICTURES, { recursive: true });
  writeFileSync(file, await page.driver.screenshot(), "base64");
  context.diagnostic(`A picture of it: ${file}`);
}

export function scenario(title, play) {
  for (const { name, launch, skip } of BROWSERS) {
    test(`${name}: ${title}`, { skip: skip || false, timeout: TIMEOUT_MILLISECONDS }, async (context) => {
      const scope = scopeOf(context);
      const site = await watchedSite(scope);
      const driver = await launch(scope);
      context.diagnostic(`${name} ${driver.version}`);
      await driver.resize(1280, 1000);
      const page = new Page(driver, site);
      try {
        await play(page, site);
        assert.equal(await page.problems(), "");
      } catch (error) {
        await showFailure(context, page).catch(() => context.diagnostic("The browser no longer answers"));
        throw error;
      }
    });
  }
}
