// Hard puzzles on the page: one deduction to a tap, the table that is kept, the student's own trials, and effort.

import { PHONE, button, expect, expectAccessible, picture, play, solveByHints, test, type } from "./support.js";

const CROSS = "CROSS + ROADS = DANGER";
const SQUARES = "a * a = bc; b + c = d; d + a = bb";
const showStep = async (page) => {
  for (const name of ["Hint", "Why?", "Show the step"]) await button(page, name).click();
};

for (const [name, use] of [["desktop", {}], ["phone", PHONE]]) {
  test.describe(name, () => {
    test.use(use);

    test("a hint's table stays, its rows can be struck, and hints go on from there", async ({ page }) => {
      await play(page, CROSS);
      const kept = page.getByRole("table", { name: "Table of cases" });
      while (!(await kept.isVisible())) {
        await showStep(page);
        await expect(page.locator(".help .text p").first()).toBeInViewport();
        await expect(page.locator(".help .conclusion")).toBeInViewport({ ratio: 1 });
        await picture(page, `${name}-hint-table`, false);
        await button(page, "Write it down").click();
        await expect(button(page, "Write it down")).toBeHidden();
      }
      const boxes = kept.getByRole("checkbox");
      for (const box of await boxes.all()) await box.check();
      await page.reload();
      await expect(boxes.last()).toBeChecked();
      await button(page, "Hint").click();
      await button(page, "Put it back").click();
      await expect(kept.getByRole("checkbox", { checked: false })).toHaveCount(1);
      await picture(page, `${name}-kept-table`);
      await expectAccessible(page);
      await solveByHints(page);
      await expect(kept).toBeHidden();
    });

    test("a trial is nested, survives a reload, and leaves a mark with its reason", async ({ page }) => {
      await play(page, SQUARES);
      const supposed = page.locator(".stage .supposed");
      await button(page, "Suppose").dblclick();
      await type(page, { a: 7 });
      await page.keyboard.press("=");
      await type(page, { b: 4 });
      await page.reload();
      await expect(page.getByRole("heading", { name: "Suppose a = 7, b = 4" })).toBeVisible();
      await picture(page, `${name}-trial`, false);
      await expectAccessible(page);
      await button(page, "Take back").dblclick();
      await expect(supposed).toHaveText(["7", "7", "7"]);
      await type(page, { b: 4, c: 9, d: 3 });
      await picture(page, `${name}-trial-refuted`, false);
      await button(page, "Strike it out").click();
      await expect(supposed).toHaveCount(0);
      await expect(page.getByRole("list", { name: "What you know" })).toContainText("a is not 7");
      await expect(button(page, "Strike out 7 for a")).toHaveAttribute("aria-pressed", "true");
    });
  });
}

test("a double click on Why? does not give the step away", async ({ page }) => {
  await play(page, CROSS);
  await button(page, "Hint").dblclick();
  await button(page, "Why?").dblclick();
  await expect(button(page, "Show the step")).toBeVisible();
  await expect(page.locator(".help .conclusion")).toBeEmpty();
});

test("an author orders sums by their effort", async ({ page }) => {
  await page.goto("./#/open");
  await page.getByLabel("The puzzle as text").fill([CROSS, "TO + GO = OUT", "SEND + MORE = MONEY"].join("\n"));
  await button(page, "Take each line as a puzzle of its own").click();
  await expect(page.locator(".verdict")).toContainText(/effort 3\d\d/);
  await expect(page.getByRole("combobox", { name: "Puzzle" })).toContainText(/2 of 3 +\(easy · effort \d+\)/);
  await picture(page, "open-effort", false);
  await button(page, "Make a set").click();
  const marks = page.locator(".set-puzzles > li > p > small");
  await expect(marks).toHaveText([/expert · effort/, /easy · effort/, /medium · effort/]);
  await button(page, "Put the easiest first").click();
  await expect(marks).toHaveText([/easy/, /medium/, /expert/]);
  await picture(page, "set-effort", false);
});
