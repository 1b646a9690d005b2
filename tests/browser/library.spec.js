// A library of a thousand, its backups, and the notices.

import { PHONE, button, chooseFile, cli, download, downloaded, expect, goTo, makeBatch, picture, play, sample, test } from "./support.js";

const CLASSIC = sample("paper-3x3.puzzle");
const names = (page) => page.locator(".shelf a");

/** Makes the browser answer requests for persistent storage so, and counts them. */
const answerPersistence = (page, answer) =>
  page.addInitScript((answer) => {
    self.requests = 0;
    navigator.storage.persist = async () => ++self.requests && answer;
    navigator.storage.persisted = async () => self.requests > 0 && answer;
  }, answer);

test("a thousand puzzles are searched, filtered, exported and deleted together", async ({ page }) => {
  await play(page, `title: Contest\nauthor: Zoë\n${CLASSIC}`);
  await goTo(page, "Batch");
  const native = await makeBatch(page, 1000);
  await button(page, "Keep them in the library").click({ timeout: 200_000 });
  await expect(page.getByText("1,000 puzzles are now in your library.")).toBeVisible();
  await goTo(page, "Library");
  await page.getByLabel("Search").fill("zoë");
  await expect(names(page)).toHaveText(["Contest"]);
  await page.getByLabel("Search").fill("batch no. 123");
  await expect(names(page)).toHaveText(["Batch 5, no. 123"]);

  await page.getByLabel("Search").fill("4x4");
  await page.getByLabel("Select all").check();
  await page.getByText("Export or print 1,000 puzzles").click();
  await picture(page, "library-selection", false);
  expect((await download(page, "Text")).text).toBe(native);

  await page.getByLabel("Level").selectOption("Easy");
  const easy = cli(["generate", "--size", "4", "--seed", "5", "--count", "1000"]).match(/level: easy/g).length;
  await expect(page.getByText(`${easy} of 1,001 records, ${easy} selected`)).toBeVisible();
  const backup = await downloaded(page, button(page, "Back up the selected"));
  expect(Object.keys(JSON.parse(backup.text).records)).toHaveLength(easy);
  await button(page, "Delete the selected").click();
  await expect(page.getByText(`0 of ${1001 - easy} records`)).toBeVisible();
  await page.reload();
  await button(page, "Undo").click();
  await button(page, "Show all").click();
  await expect(page.getByText("1,001 records")).toBeVisible();
});

test("renaming and deleting work by keyboard, which keeps its place", async ({ page }) => {
  await play(page, CLASSIC);
  await goTo(page, "Library");
  for (const [name, key] of [["Friday", "Enter"], ["Monday", "Escape"]]) {
    await button(page, "Rename").press("Enter");
    await expect(page.getByLabel("Name", { exact: true })).toBeFocused();
    await page.keyboard.type(name);
    await page.keyboard.press(key);
    await expect(page.getByRole("link", { name: "Friday", exact: true })).toBeFocused();
  }
  await button(page, "Delete").press("Enter");
  await expect(button(page, "Undo")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page.getByLabel("Select all")).toBeFocused();
});

test("a backup does not duplicate a puzzle whose timer has ticked since", async ({ page }) => {
  await play(page, CLASSIC);
  await goTo(page, "Library");
  const backup = await downloaded(page, button(page, "Download a backup"));
  await page.goBack();
  await expect(page.getByRole("timer")).not.toHaveText(await page.getByRole("timer").textContent());
  await goTo(page, "Library");
  await chooseFile(page, "Restore a backup", backup.text);
  await expect(page.getByText("Restored 0 records; 1 was here already.")).toBeVisible();
  await expect(names(page)).toHaveCount(1);
});

for (const isGranted of [true, false]) {
  test(`persistent storage is asked for once there is work, and is ${isGranted ? "granted" : "refused"}`, async ({ page }) => {
    await answerPersistence(page, isGranted);
    await page.goto("./#/studio");
    await expect(page.getByRole("grid")).toBeVisible();
    expect(await page.evaluate(() => self.requests)).toBe(0);
    await button(page, "Fill at random").click();
    await goTo(page, "Library");
    await expect(page.getByText(isGranted ? "has agreed never to clear it" : "The browser may clear it")).toBeVisible();
    expect(await page.evaluate(() => self.requests)).toBe(1);
    await expect(button(page, "Back up")).toBeVisible({ visible: !isGranted });
    if (isGranted) return;

    await picture(page, "backup-offer");
    expect((await downloaded(page, button(page, "Back up"))).text).toContain("draft-");
    await page.reload();
    await expect(page.getByText("The browser may clear it")).toBeVisible();
    await expect(button(page, "Back up")).toBeHidden();
    await page.clock.setFixedTime(Date.now() + 6 * 24 * 3_600_000);
    await goTo(page, "Studio");
    await expect(button(page, "Back up")).toBeVisible();
    await goTo(page, "Play");
    await expect(button(page, "Back up")).toBeHidden();
  });
}

test.describe("on a phone", () => {
  test.use(PHONE);

  test("notices come one at a time, clear of the navigation and the keypad, and go by themselves", async ({ page, context }) => {
    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    await play(page, CLASSIC);
    await page.getByText("Share or print").tap();
    for (let copies = 0; copies < 5; copies += 1) await button(page, "Copy a link").click();
    const notice = page.locator(".notice");
    await expect(notice).toHaveCount(1);
    const { y, height } = await notice.boundingBox();
    await picture(page, "phone-notice", false);
    expect(y).toBeGreaterThan(PHONE.viewport.height / 2);
    expect(y + height).toBeLessThan((await page.getByRole("group", { name: "Keypad" }).boundingBox()).y);
    await expect(notice).toHaveCount(0);
  });
});
