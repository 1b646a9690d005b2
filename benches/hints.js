// How long a student waits for a hint, from the click until it is drawn.

import { button, cli } from "../tests/browser/support.js";

const BOARDS = { "classic 3 × 3": ["--form", "classic"], "5 × 5": ["--size", "5"], "7 × 7": [] };
const SEEDS = ["1", "2", "3"];

/** @type {(hint: HTMLElement) => Promise<number>} */
const timeInPage = (hint) =>
  new Promise((resolve) => {
    const start = performance.now();
    const look = () => (document.querySelector(".help .primary") ? resolve(performance.now() - start) : setTimeout(look));
    hint.click();
    look();
  });

/** @type {(browser: import("@playwright/test").Browser, url: string) => Promise<void>} */
export async function hints(browser, url) {
  console.log("\n| hint on | median | longest |\n| --- | --- | --- |");
  for (const [name, flags] of Object.entries(BOARDS)) {
    const page = await browser.newPage({ serviceWorkers: "block" });
    const times = [];
    for (const seed of SEEDS) {
      await page.goto(cli(["export", "-", "--format", "link", "--site", url], cli(["generate", ...flags, "--seed", seed])).trim());
      await page.waitForURL(/#\/play\//, { waitUntil: "networkidle" });
      while (!(await page.getByRole("heading", { name: "Solved!" }).isVisible())) {
        times.push(await button(page, "Hint").evaluate(timeInPage));
        for (const next of ["Why?", "Show the step", "Write it down"]) await button(page, next).click();
      }
    }
    times.sort((a, b) => a - b);
    console.log(`| ${name} | ${times[times.length >> 1].toFixed(0)} ms | ${times[times.length - 1].toFixed(0)} ms |`);
    await page.close();
  }
}
