// What is loaded when, and what is said when something cannot be.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

import { SITE, button, expect, goTo, linkTo, picture, play, sample, test, type } from "./support.js";

const CLASSIC = sample("paper-3x3.puzzle");
const LATER_MODULES = /\/(tutor|engine|app)-/;

test.use({ serviceWorkers: "block" });

/** What the files weighed when their limits were last set, in kB gzipped. A failure names those that have grown. */
const WEIGHED = { "index.html": 28, "player.js": 9, "player.wasm": 410, "tutor.js": 2, "tutor.wasm": 353 };

/** Holds back these files and the fonts, and collects the names of all that arrive. */
async function arrivals(page, site, later) {
  const names = new Set();
  for (const pattern of [later, /\.woff2$/]) await page.route(pattern, () => {});
  page.on("response", (response) => response.url().startsWith(site.url) && names.add(response.url().slice(site.url.length).split("#")[0] || "index.html"));
  return names;
}

function expectWeight(names, limit) {
  test.skip(SITE !== "dist", "Only the release build is made to be small.");
  const weights = [...names].map((name) => [name.replace(/-[0-9a-f]{16}/, ""), gzipSync(readFileSync(`dist/${name}`)).length / 1000]);
  const total = weights.reduce((sum, [, weight]) => sum + weight, 0);
  const growth = weights.map(([name, weight]) => `${name}: ${Math.round(weight)} kB, was ${WEIGHED[name] ?? 0}`);
  console.log(`${Math.round(total)} kB gzipped: ${growth.join("; ")}`);
  expect(total, growth.join("\n")).toBeLessThan(limit);
}

test("a link is playable within 450 kB gzipped, before the fonts and the other modules have come", async ({ page, site }) => {
  const names = await arrivals(page, site, LATER_MODULES);
  await page.goto(linkTo(sample("paper-7x7.puzzle")), { waitUntil: "commit" });
  await expect(button(page, "Letter a")).toBeVisible();
  await type(page, { a: 1 });
  await expect(button(page, "Letter a, is 1")).toBeVisible();
  expect([...names].filter((name) => name.endsWith(".wasm"))).toHaveLength(1);
  expectWeight(names, 450);
});

test("a first hint comes within 1000 kB gzipped, without the computer algebra", async ({ page, site }) => {
  const names = await arrivals(page, site, /\/(engine|differential|app)-/);
  await page.goto(linkTo(sample("paper-7x7.puzzle")), { waitUntil: "commit" });
  await button(page, "Hint").click();
  await expect(button(page, "Why?")).toBeVisible();
  expectWeight(names, 1000);
});

test("the other modules load unasked, and then need no network", async ({ page, site }) => {
  const app = page.waitForEvent("requestfinished", (request) => /app-.*wasm/.test(request.url()));
  await play(page, CLASSIC);
  await app;
  await page.waitForLoadState("networkidle");
  site.close();
  await goTo(page, "Batch");
  await button(page, "Make the puzzles").click();
  await expect(page.getByText("10 of 10 made")).toBeVisible();
});

test("an author's page does not load the player", async ({ page }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto("./#/studio");
  await goTo(page, "Play");
  await expect(page.getByRole("group", { name: "Keypad" })).toBeVisible();
  expect(requests.filter((address) => address.includes("player"))).toEqual([]);
});

test("when the app takes over, the keyboard keeps its place and unsaved work is kept", async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  await play(page, CLASSIC);
  await type(page, { e: 1 });
  const library = page.getByRole("link", { name: "Library", exact: true });
  await library.press("Enter");
  await expect(page.getByText("1 of 10 letters")).toBeVisible();
  await expect(library).toBeFocused();
  await page.goBack();
  await expect(button(page, "Letter e, is 1")).toBeVisible();
});

test("a module that does not arrive is named as the cause, and is tried again", async ({ page }) => {
  await page.route(LATER_MODULES, (route) => route.abort());
  await page.goto(linkTo(CLASSIC));
  await button(page, "Hint").click();
  await expect(page.getByRole("alert").filter({ hasText: "could not be downloaded" })).toBeVisible();
  await goTo(page, "Studio");
  await expect(button(page, "Try again")).toBeVisible();
  await picture(page, "module-missing");
  await page.unroute(LATER_MODULES);
  await button(page, "Try again").click();
  await button(page, "Make a puzzle").click();
  await expect(button(page, "Try it as a student")).toBeVisible();
});

const FAULTS = {
  missing: [(page) => page.route(/\.wasm$/, (route) => route.fulfill({ status: 404 })), /does not have the file player/],
  "replaced by a page": [(page) => page.route(/\.wasm$/, (route) => route.fulfill({ contentType: "text/html", body: "<p>" })), /does not have the file/],
  "not understood": [(page) => page.route(/\.wasm$/, (route) => route.fulfill({ contentType: "application/wasm", body: "?" })), /cannot run.*Safari 16\.2/],
  "switched off": [(page) => page.addInitScript(() => delete globalThis.WebAssembly), /needs JavaScript and WebAssembly/],
};

for (const [fault, [cause, message]] of Object.entries(FAULTS)) {
  test(`WebAssembly that is ${fault} is said to be so`, async ({ page }) => {
    await cause(page);
    await page.goto("./");
    await expect(page.getByRole("alert")).toHaveText(message);
  });
}
