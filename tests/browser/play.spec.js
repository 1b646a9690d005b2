import { PHONE, button, cli, expect, picture, play, sample, solutionOf, solveByHints, test, type } from "./support.js";

const CLASSIC = sample("paper-3x3-diagonals.puzzle");

test("a classic puzzle is solved by keyboard, with a reload halfway", async ({ page }) => {
  await play(page, CLASSIC);
  const { a, b, c, d, ...rest } = solutionOf(CLASSIC);
  await type(page, { A: a });
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press(`Numpad${b}`);
  await page.keyboard.press("c");
  // On a French keyboard this key types "é" unless Shift is held.
  await page.locator("body").dispatchEvent("keydown", { key: "é", code: `Digit${c}` });
  await type(page, { d });

  await page.reload();
  await expect(page.getByRole("gridcell", { name: "27", exact: true })).toBeVisible();
  await expect(page.getByRole("gridcell", { name: "54", exact: true })).toBeVisible();
  await type(page, rest);
  await expect(page.getByRole("heading", { name: "Solved!" })).toBeVisible();
  await expect(page.locator("[aria-live]")).toContainText("All 8 lines are true");
  await expect(page.locator("path.cheer")).toHaveCount(8);
  expect(await page.evaluate(() => document.getAnimations().length)).toBeGreaterThan(0);
  await picture(page, "solved");
  await button(page, "Walkthrough").press("Enter");
  await expect(page.locator(".walkthrough > li").first()).toContainText(/(Row|Column) \d: /);
  await expect(page.locator(".walkthrough > li").last()).toContainText(/uses steps? \d/);
  await picture(page, "walkthrough");
});

test("the celebration holds still for those who ask for less motion", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await play(page, CLASSIC);
  await type(page, solutionOf(CLASSIC));
  await expect(page.locator("path.cheer")).toHaveCount(8);
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
});

test("lines show their state and value; clashes, mistakes and hidden errors", async ({ page }) => {
  await play(page, CLASSIC);
  await type(page, { c: 2, d: 7, h: 9, k: 4, a: 4 });
  await button(page, "Column 2, false").click();
  await expect(page.locator(".chosen-line")).toContainText("27÷9=4");
  await expect(page.locator(".chosen-line")).toContainText("the left side comes to 3");
  await expect(button(page, "Letter a, is 4, clashes")).toBeVisible();
  await page.keyboard.press("?");
  await expect(page.getByText("The digits for a, k are wrong.")).toBeVisible();
  await picture(page, "mistake");

  await page.keyboard.press("Escape");
  await page.getByLabel("Hide errors until I ask").check();
  await expect(button(page, "Column 2, filled in")).toBeVisible();
  await button(page, /am I right so far/).click();
  await expect(page.getByText("2 of your digits are wrong")).toBeVisible();
  await expect(button(page, "Column 2, false")).toBeVisible();
});

test("pencil marks, notes and the timer are kept; restart and a new puzzle can be undone", async ({ page }) => {
  await play(page, CLASSIC);
  await page.keyboard.type("a.0.e1");
  await page.getByLabel("Scratch pad").fill("e is a carry");
  await expect(page.getByRole("timer")).not.toHaveText("0:00");
  await page.getByLabel("Hide the timer").check();
  await page.reload();
  await expect(button(page, "Strike out 0 for a")).toHaveAttribute("aria-pressed", "true");
  await expect(page.getByLabel("Scratch pad")).toHaveValue("e is a carry");
  await expect(page.getByRole("timer")).toBeHidden();

  await button(page, "Restart").click();
  await button(page, "Medium 5 × 5").click();
  await expect(page.getByText("medium · 12 lines")).toBeVisible();
  await button(page, "Undo").click();
  await button(page, "Undo").click();
  await expect(button(page, "Letter e, is 1")).toBeVisible();
});

test("a first visit shows the daily puzzle, and the next day shows its solution", async ({ page }) => {
  await page.clock.setFixedTime(new Date(2027, 1, 28, 12));
  await page.goto("./");
  await expect(page.getByRole("heading", { name: "Daily puzzle, 28 February 2027" })).toBeVisible();
  await expect(page.getByRole("link", { name: "Make a puzzle" })).toBeVisible();
  await picture(page, "first-visit");
  const { solution } = JSON.parse(cli(["generate", "--form", "classic", "--level", "easy", "--seed", "20270228", "--json"]));
  await type(page, solution);
  await expect(page.getByRole("heading", { name: "Solved!" })).toBeVisible();

  await page.clock.setFixedTime(new Date(2027, 2, 1, 12));
  await page.getByRole("link", { name: "Today’s puzzle" }).click();
  await expect(page.getByRole("heading", { name: "Daily puzzle, 1 March 2027" })).toBeVisible();
  await page.getByText("Yesterday’s solution").click();
  await expect(page.locator(".solutions .digits")).toHaveText(Object.entries(solution).map(([letter, digit]) => `${letter} = ${digit}`).join(""));
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a 7 × 7 is solved by touch, with hints alone", async ({ page }) => {
    await page.goto("./");
    await button(page, "Medium 7 × 7").tap();
    await expect(page.getByText("medium · 36 lines")).toBeVisible();
    const frame = page.locator(".stage .board-frame");
    expect(await frame.evaluate((element) => element.scrollWidth <= element.clientWidth)).toBe(true);
    await button(page, "Hint").tap();
    await button(page, "Why?").tap();
    await picture(page, "phone-hint", false);
    await button(page, "Close").tap();
    await solveByHints(page, (target) => target.tap());
    await picture(page, "phone-solved", false);
    await page.getByRole("contentinfo").scrollIntoViewIfNeeded();
    await expect(button(page, /^Digit 0/)).toBeInViewport();
  });

  test("the first puzzle teaches the rules", async ({ page }) => {
    const enter = async (digits) => {
      for (const [letter, digit] of Object.entries(digits)) {
        await button(page, `Letter ${letter}`).tap();
        await button(page, `Digit ${digit}`).tap();
      }
    };
    await page.goto("./");
    await page.getByRole("link", { name: "How to play" }).tap();
    await button(page, "Next").tap();
    await button(page, "Next").tap();
    await enter({ c: 6, e: 3 });
    await expect(page.getByRole("heading", { name: "Crossing diagonals share an operator" })).toBeVisible();
    await picture(page, "phone-lesson", false);
    await button(page, "Next").tap();
    await enter({ a: 1, d: 8, b: 2, f: 4 });
    await expect(page.getByRole("heading", { name: "That is all there is to it" })).toBeVisible();
  });

  test("a board of fractions scrolls by itself", async ({ page }) => {
    await play(page, sample("paper-7x7.puzzle"));
    expect(await page.locator(".stage .board-frame").evaluate((element) => element.scrollWidth > element.clientWidth)).toBe(true);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await picture(page, "phone-fractions", false);
  });
});

for (const [name, use] of [["desktop", {}], ["phone", PHONE]]) {
  test.describe(name, () => {
    test.use(use);
    test("hints draw the sum and the table, mark their letters, and keep what is known", async ({ page }) => {
      await play(page, "BASE + BALL = GAMES");
      await button(page, "Hint").click();
      await expect(page.locator(".help .written-sum .result")).toHaveText("GAMES");
      await expect(page.locator(".stage .hinted").first()).toBeVisible();
      for (const next of ["Why?", "Show the step"]) await button(page, next).click();
      await picture(page, `${name}-hint-sum`, false);
      await button(page, "Write it down").click();
      await solveByHints(page);
      const known = page.getByRole("list", { name: "What you know" });
      await expect(known).toContainText("carry");
      await page.reload();
      await expect(known).toContainText("carry");
      await button(page, "Walkthrough").click();
      await expect(page.locator(".walkthrough .cases .fits").first()).toContainText("fits");
      await expect(page.locator("#walkthrough ~ .digits")).toContainText("A = 4");
      await picture(page, `${name}-walkthrough-drawn`);
    });
  });
}
