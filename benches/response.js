// @ts-check
// How soon the page shows an entry with the CPU slowed down four times, and how the library grows.

import { button, cli } from "../tests/browser/support.js";

/** @typedef {import("@playwright/test").Page} Page */

const ENTRIES = 40;

/**
 * From each event's arrival to the end of the frame that shows it.
 * @type {(page: Page, name: string, type: string, enter: (count: number) => Promise<void>) => Promise<void>}
 */
async function timeEntries(page, name, type, enter) {
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  const recorded = await page.evaluateHandle((type) => {
    /** @type {number[]} */
    const times = [];
    const afterFrame = (/** @type {number} */ start) => requestAnimationFrame(() => setTimeout(() => times.push(performance.now() - start)));
    addEventListener(type, () => afterFrame(performance.now()), { capture: true });
    return times;
  }, type);
  for (let count = 0; count < ENTRIES; count += 1) {
    await enter(count);
    await page.waitForTimeout(150);
  }
  const times = (await recorded.jsonValue()).sort((a, b) => a - b);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 1 });
  console.log(`| ${name} | ${times[times.length >> 1].toFixed(0)} ms | ${times[Math.floor(0.9 * times.length)].toFixed(0)} ms |`);
}

/** @type {(page: Page, url: string, size: number) => Promise<void>} */
async function playing(page, url, size) {
  const puzzle = cli(["generate", "--size", String(size), "--seed", "1"]);
  await page.goto(cli(["export", "-", "--format", "link", "--site", url], puzzle).trim());
  // The address changes once the puzzle is proven and graded.
  await page.waitForURL(/#\/play\//, { waitUntil: "networkidle" });
  await timeEntries(page, `a letter or a digit on a ${size} × ${size}`, "keydown", (count) => page.keyboard.press(count % 2 ? String(count % 7) : "a"));
}

/** @type {(page: Page, url: string) => Promise<void>} */
async function steering(page, url) {
  await page.goto(`${url}#/solver`);
  await page.getByLabel("Equations and inequalities, or a grid").fill([..."abcdefghij"].map((name) => `${name}^2 = ${name}`).join("\n"));
  await page.getByText("Step 1 of 1").waitFor();
  await button(page, "Run").click();
  await button(page, "Show the formulas").first().waitFor({ timeout: 120_000 });
  const events = (await page.locator(".position").textContent())?.split(" of ")[1];
  await button(page, "Earlier step").focus();
  await timeEntries(page, `a step in a tree of ${events} events`, "click", () => page.keyboard.press("Enter"));
  await page.getByLabel("An expression of your own").focus();
  await timeEntries(page, "a key beside that tree", "input", () => page.keyboard.press("a"));
}

/** @type {(page: Page, url: string, records: number) => Promise<void>} */
async function shelving(page, url, records) {
  await page.goto(`${url}#/open`);
  const buffer = Buffer.from(cli(["generate", "--size", "5", "--seed", "1", "--count", String(records)]));
  await page.getByLabel("Choose a file").setInputFiles({ name: "batch.txt", mimeType: "text/plain", buffer });
  await button(page, /all .*library|Keep all/).click();
  await page.getByText("now in your library").waitFor();
  const milliseconds = await page.evaluate(async () => {
    const start = performance.now();
    location.hash = "#/library";
    while (!document.querySelector(".shelf li")) await new Promise(requestAnimationFrame);
    return performance.now() - start;
  });
  console.log(`| opening a library of ${records} | ${milliseconds.toFixed(0)} ms |`);
}

/** @type {(browser: import("@playwright/test").Browser, url: string) => Promise<void>} */
export async function response(browser, url) {
  console.log("| entry, at a quarter of the speed | median | nine in ten |");
  /** @type {((page: Page) => Promise<void>)[]} */
  const parts = [(page) => playing(page, url, 7), (page) => playing(page, url, 9), (page) => steering(page, url)];
  for (const part of [...parts, ...[100, 1000].map((records) => (/** @type {Page} */ page) => shelving(page, url, records))]) {
    const page = await browser.newPage({ serviceWorkers: "block" });
    await part(page);
    await page.close();
  }
}
