// Whatever a person typed or waited for survives a reload, Back, another page and another tab, or they are asked first.

import { button, chooseFile, cli, download, expect, fillStorage, goTo, makeBatch, play, sample, test, type } from "./support.js";

const CLASSIC = sample("paper-3x3.puzzle");
const system = (page) => page.getByLabel("Equations and inequalities, or a grid");
const source = (page) => page.getByLabel("The puzzle as text");

/** Checks after a reload, after another page and Back, and after another site and Back. */
async function throughEveryWay(page, check) {
  await page.reload();
  await check();
  await goTo(page, "Library");
  await expect(page.getByRole("heading", { name: "Library" })).toBeVisible();
  await page.goBack();
  await check();
  await page.goto("about:blank");
  await page.goBack();
  await check();
}

/** Whether the browser asks before the tab closes. The tab stays open if it does. */
async function asksBeforeClosing(page) {
  const asked = new Promise((resolve) => {
    page.once("dialog", (dialog) => dialog.dismiss().then(() => resolve(true)));
    page.once("close", () => resolve(false));
  });
  await page.close({ runBeforeUnload: true });
  return asked;
}

test("a typed system survives at once, and a file or an example does not replace it", async ({ page }) => {
  await page.goto("./#/solver");
  await system(page).fill("x*y = 6");
  await page.getByLabel("An expression of your own").fill("x - 2");
  await system(page).pressSequentially("0");
  await throughEveryWay(page, () => expect(system(page)).toHaveValue("x*y = 60"));
  await expect(page.getByLabel("An expression of your own")).toHaveValue("x - 2");

  await chooseFile(page, "Open a file", "p^2 = q");
  await expect(system(page)).toHaveValue("p^2 = q");
  await page.getByLabel("Example").selectOption("A sphere");
  await button(page, "Run").click();
  await expect(button(page, "See the families")).toBeVisible();
  await page.reload();
  for (let step = 0; step < 3; step += 1) await button(page, "Undo").click();
  await expect(system(page)).toHaveValue("x*y = 60");
  await goTo(page, "Library");
  await expect(page.locator(".shelf a")).toHaveCount(3);
});

test("a finished batch survives, also in a new tab", async ({ page, context }) => {
  await page.goto("./#/batch");
  const native = await makeBatch(page, 20);
  await expect(page.getByText("20 of 20 made")).toBeVisible();
  const check = async (tab) => expect((await download(tab, "Text")).text).toBe(native);
  await throughEveryWay(page, () => check(page));
  const address = page.url();
  expect(await asksBeforeClosing(page)).toBe(false);
  const other = await context.newPage();
  await other.goto(address);
  await check(other);
});

test("a batch that is under way goes on after a reload", async ({ page }) => {
  await page.goto("./#/batch");
  await page.getByLabel("Diagonals").selectOption("Main");
  await page.getByLabel("Seed").fill("5");
  await page.getByLabel("How many").fill("100");
  await button(page, "Make the puzzles").click();
  await expect(page.getByText(/^[1-9]\d? of 100 made/)).toBeVisible();
  await page.reload();
  await expect(page.getByText("100 of 100 made")).toBeVisible({ timeout: 200_000 });
  const native = cli(["generate", "--diagonals", "main", "--seed", "5", "--count", "100", "--json"]);
  expect((await download(page, "Text")).text).toBe(cli(["export", "-", "--format", "text"], native));
});

test("the text of the Open page survives, and each tab keeps its own", async ({ page, context }) => {
  await page.goto("./#/open");
  await source(page).fill("ab + cd");
  await throughEveryWay(page, () => expect(source(page)).toHaveValue("ab + cd"));
  await chooseFile(page, "Choose a file", CLASSIC);
  await expect(source(page)).toHaveValue(CLASSIC);
  await button(page, "Back to the earlier text").click();
  await expect(source(page)).toHaveValue("ab + cd");

  const other = await context.newPage();
  await other.goto(page.url());
  await expect(source(other)).toHaveValue("ab + cd");
  await source(other).fill("another");
  await page.reload();
  await expect(source(page)).toHaveValue("ab + cd");
  await source(page).click();
  expect(await asksBeforeClosing(page)).toBe(true);
});

test("undo and the tutorial's place survive", async ({ page }) => {
  await page.goto("./#/learn");
  await button(page, "Next").click();
  await type(page, { c: 1 });
  await throughEveryWay(page, () => expect(page.getByText("3 of 7")).toBeVisible());
  await button(page, "Undo").click();
  await expect(button(page, "Letter c")).toBeVisible();

  await goTo(page, "Studio");
  await page.getByLabel("Size").selectOption("5 × 5");
  await page.getByLabel("Size").selectOption("4 × 4");
  await throughEveryWay(page, () => expect(page.getByText("on 16 cells")).toBeVisible());
  await button(page, "Undo").click();
  await expect(page.getByText("on 25 cells")).toBeVisible();
});

test("a number survives although its field was never left", async ({ page }) => {
  for (const [address, label] of [["batch", "Seed"], ["studio", "How many ×"]]) {
    await page.goto(`./#/${address}`);
    await page.getByLabel(label).fill("");
    await page.getByLabel(label).pressSequentially("17");
    await page.reload();
    await expect(page.getByLabel(label)).toHaveValue("17");
  }
});

test("with storage full, only stored puzzles are counted, and closing the tab asks first", async ({ page }) => {
  await page.goto("./#/batch");
  await makeBatch(page, 100);
  await expect(page.getByText("100 of 100 made")).toBeVisible();
  await fillStorage(page, 10_000);
  await button(page, "Keep them in the library").click();
  const [, stored] = (await page.getByText(/^Only \d+ puzzles are stored/).textContent()).match(/(\d+)/);
  expect(await asksBeforeClosing(page)).toBe(true);
  await goTo(page, "Library");
  await expect(page.getByText("100 records")).toBeVisible();
  await expect(page.getByText("in this tab only").first()).toBeVisible();
  await page.reload();
  await expect(page.getByText(`${stored} records`)).toBeVisible();
});

test("a corrected title and author reach the student's view and its download", async ({ page }) => {
  await page.goto("./#/studio");
  await page.getByLabel("Size").selectOption("4 × 4");
  await button(page, "Make a puzzle").click();
  await page.getByLabel("Title").fill("Rond 1");
  await button(page, "Try it as a student").click();
  await expect(page.getByRole("heading", { name: "Rond 1" })).toBeVisible();
  await page.goBack();
  await page.getByLabel("Title").fill("Round 1");
  await page.getByLabel("Author").fill("Class 6");
  await page.goForward();
  await expect(page.getByRole("heading", { name: "Round 1" })).toBeVisible();
  await page.getByText("Share or print").click();
  expect((await download(page, "Text")).text).toMatch(/^title: Round 1\nauthor: Class 6\n/);
});

test("a tab without unsaved work closes without a question", async ({ page }) => {
  await play(page, CLASSIC);
  await type(page, { e: 1 });
  expect(await asksBeforeClosing(page)).toBe(false);
});
