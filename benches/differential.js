// @ts-check
// How long the examples of differential equations take, from the click on "Run" until the result is drawn.

import { button } from "../tests/browser/support.js";

/** @type {(run: HTMLElement) => Promise<number>} */
const timeInPage = (run) =>
  new Promise((resolve) => {
    const start = performance.now();
    const look = () => (document.querySelector(".summary") ? resolve(performance.now() - start) : setTimeout(look));
    run.click();
    look();
  });

/** @type {(browser: import("@playwright/test").Browser, url: string) => Promise<void>} */
export async function differential(browser, url) {
  const times = [];
  for (let index = 1, count = 2; index < count; index += 1) {
    // A page of its own has to load the module and start a worker.
    const page = await browser.newPage({ serviceWorkers: "block" });
    await page.goto(`${url}#/solver/differential`, { waitUntil: "networkidle" });
    await page.getByLabel("Example").selectOption({ index });
    count = await page.getByLabel("Example").locator("option").count();
    times.push(await button(page, "Run").evaluate(timeInPage));
    await page.close();
  }
  times.sort((a, b) => a - b);
  console.log(`\n${times.length} differential examples: median ${times[times.length >> 1].toFixed(0)} ms, longest ${times[times.length - 1].toFixed(0)} ms`);
}
