import { button, downloaded, expect, fillStorage, picture, play, sample, solutionOf, test, type } from "./support.js";

const CLASSIC = sample("paper-3x3.puzzle");
const library = (page) => page.getByRole("link", { name: "Library", exact: true }).click();

test("the library renames, duplicates, deletes with undo, backs up and restores", async ({ page }) => {
  await play(page, CLASSIC);
  await type(page, { e: 1 });
  await library(page);
  await button(page, "Rename").click();
  await page.getByLabel("Name").fill("<b>Mine</b>");
  await page.keyboard.press("Enter");
  await button(page, "Duplicate").click();
  const names = page.locator(".shelf a");
  await expect(names).toHaveText(["<b>Mine</b> (copy)", "<b>Mine</b>"]);
  await button(page, "Delete").first().click();
  await expect(names).toHaveCount(1);
  await picture(page, "library");
  await button(page, "Undo").click();
  await expect(names).toHaveCount(2);

  const backup = await downloaded(page, button(page, "Download a backup"));
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await page.getByLabel("Restore a backup").setInputFiles({ name: "half.json", mimeType: "application/json", buffer: backup.bytes.subarray(0, 99) });
  await expect(page.getByText("Nothing was changed")).toBeVisible();
  await page.getByLabel("Restore a backup").setInputFiles({ name: backup.name, mimeType: "application/json", buffer: backup.bytes });
  await expect(names).toHaveCount(2);
  await play(page, `title: Another name\n${CLASSIC}`);
  await expect(button(page, "Letter e, is 1")).toBeVisible();
});

test("two tabs do not overwrite each other", async ({ page, context }) => {
  const other = await context.newPage();
  await play(page, CLASSIC);
  await play(other, CLASSIC);
  await type(page, { e: 1 });
  await expect(button(other, "Letter e, is 1")).toBeVisible();
  await type(other, { g: 0 });
  await expect(button(page, "Letter g, is 0")).toBeVisible();
  await page.reload();
  await expect(page.getByRole("button", { name: /^Letter ., is/ })).toHaveCount(2);

  await page.goto("./#/studio");
  await button(page, "Fill at random").click();
  await page.waitForURL(/draft-/);
  await other.goto(page.url());
  await other.getByLabel("Size").selectOption("5 × 5");
  await page.getByLabel("Size").selectOption("4 × 4");
  await expect(page.getByText("Another tab has changed this draft")).toBeVisible();
  await library(other);
  await expect(other.locator(".shelf a", { hasText: "Draft" })).toHaveText(["Draft, 4 × 4", "Draft, 5 × 5"]);
});

test("a tab that is left alone writes nothing, and its time survives a reload", async ({ page }) => {
  const records = () => page.evaluate(() => Object.entries(localStorage).filter(([key]) => key.startsWith("calcrostic/")).sort());
  const seconds = async () => (await page.getByRole("timer").textContent()).split(":").reduce((sum, part) => 60 * sum + Number(part), 0);
  await play(page, CLASSIC);
  const [before, start] = [await records(), await seconds()];
  await expect.poll(seconds).toBeGreaterThan(start + 2);
  expect(await records()).toEqual(before);
  await page.reload();
  expect(await seconds()).toBeGreaterThan(start + 2);
});

test("full storage gives a warning, play goes on, and the work is saved once there is room", async ({ page }) => {
  await play(page, CLASSIC);
  await fillStorage(page);
  const { a, ...rest } = solutionOf(CLASSIC);
  await type(page, rest);
  await expect(page.getByText("storage is full")).toBeVisible();
  await picture(page, "full-storage", false);
  await page.evaluate(() => Object.keys(localStorage).filter((key) => /^\d+$/.test(key)).forEach((key) => localStorage.removeItem(key)));
  await type(page, { a });
  await expect(page.getByText("storage is full")).toBeHidden();
  await page.reload();
  await expect(page.getByRole("heading", { name: "Solved!" })).toBeVisible();
});

test("blocked storage gives a warning, and play goes on", async ({ page }) => {
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException("Access is denied", "SecurityError");
    };
    Object.defineProperty(window, "localStorage", { get: refuse });
    Object.defineProperty(navigator, "serviceWorker", { get: refuse });
  });
  await play(page, CLASSIC);
  await expect(page.getByText("blocks storage")).toBeVisible();
  await type(page, solutionOf(CLASSIC));
  await expect(page.getByRole("heading", { name: "Solved!" })).toBeVisible();
});

test("damaged and newer records are kept aside", async ({ page }) => {
  const records = { "calcrostic/broken": '{"version":1,"da', "calcrostic/future": '{"version":9,"data":{}}' };
  await page.goto("./#/library");
  await page.evaluate((items) => Object.entries(items).forEach(([key, value]) => localStorage.setItem(key, value)), records);
  await play(page, CLASSIC);
  await library(page);
  await expect(page.getByText("Damaged.")).toBeVisible();
  await expect(page.getByText("From a newer release")).toBeVisible();
  expect(await page.evaluate(() => ({ ...localStorage }))).toMatchObject(records);
});

test("a move to another page is not undone by the old page's rewriting its address", async ({ page }) => {
  await play(page, CLASSIC);
  await page.evaluate(() => {
    const old = location.href;
    location.hash = "#/studio";
    history.replaceState(null, "", old);
  });
  await expect(button(page, "Fill at random")).toBeVisible();
});
