// A puzzle's own rules: read from text, changed by controls, kept in links, and obeyed in play.

import { PHONE, button, expect, expectAccessible, picture, play, solveByHints, test, type } from "./support.js";

const SKELETON = "  *1*\n× 3*2\n-----\n  *3*\n3*2*\n*2*5\n-----\n1*8*30";
const SIDEWAYS = { ...PHONE, viewport: { width: 844, height: 390 } };
const solved = (page) => page.getByRole("heading", { name: "Solved!" });
const verdict = (page) => page.locator(".verdict");
const open = async (page, text) => {
  await page.goto("./#/open");
  await page.getByLabel("The puzzle as text").fill(text);
};

for (const [name, use] of [["desktop", {}], ["phone", PHONE], ["sideways", SIDEWAYS]]) {
  test.describe(name, () => {
    test.use(use);

    test("rules are set by controls, survive a reload, and go along to play", async ({ page }) => {
      await open(page, "AB × C = DDD\nThe digits tell a story.");
      await expect(verdict(page)).toContainText("Not unique");
      await expect(verdict(page)).toContainText("This holds without the text that was not read");
      await page.getByText("Rules", { exact: true }).click();
      await page.getByLabel("Digits of letters").selectOption({ label: "1 to 9" });
      await page.getByLabel("Word or calculation").fill("Z");
      await button(page, "Add the rule").click();
      await expect(page.locator(".rule-controls")).toContainText("which no equation has");
      await page.getByLabel("Word or calculation").fill("A + B");
      await button(page, "Add the rule").dblclick();
      await page.getByLabel("Word or calculation").fill("AB");
      await page.getByLabel("Its rule").selectOption({ label: "is prime" });
      await button(page, "Add the rule").click();
      await expect(verdict(page)).toContainText("The value asked for is 10.");
      await picture(page, `${name}-rules-open`);
      await expectAccessible(page);
      await page.reload();
      await button(page, "Play it").click();
      await expect(page.locator(".play .own-rules")).toHaveText(/digits 1 to 9\. AB is prime\. What is A\s\+ B\?/);
      await expect(page.locator(".figures button")).toHaveCount(9);
      await type(page, { a: 7, b: 4, c: 3, d: 2 });
      await expect(solved(page)).toBeHidden();
      await type(page, { a: 3, b: 7, c: 6 });
      await expect(page.locator(".cheer")).toContainText("A + B = 10.");
      await page.goBack();
      await expect(verdict(page)).toContainText("Unique");
    });

    test("a long multiplication with hidden digits is solved by touch and by hints", async ({ page }) => {
      await play(page, SKELETON);
      for (const box of [3, 4]) {
        await page.locator(`.stage [data-box="${box}"]`).click();
        await page.locator(".figures button").nth(8).click();
      }
      await expect(page.locator(".stage .entry")).toHaveText(["8", "8"]);
      await expect(page.locator(".stage .marked")).toHaveCount(0);
      for (const label of ["Hint", "Why?", "Show the step"]) await button(page, label).click();
      await picture(page, `${name}-hidden-digits`, false);
      await expectAccessible(page);
      await button(page, "Write it down").click();
      await solveByHints(page);
    });

    test("base 16 has sixteen digits", async ({ page }) => {
      await play(page, "base: 16\nA + A = BC\nA = 14");
      await page.keyboard.type("a");
      await page.locator(".figures button").nth(14).click();
      await picture(page, `${name}-base-16`, false);
      await expectAccessible(page);
      await solveByHints(page);
    });
  });
}

test("true lines are not enough where the largest value is wanted", async ({ page }) => {
  await play(page, "AB + BA = CC\nMake AB as large as possible.");
  await type(page, { a: 1, b: 2, c: 3 });
  await expect(page.getByRole("heading", { name: "Not yet the best" })).toBeVisible();
  await type(page, { a: 8, b: 1, c: 9 });
  await expect(solved(page)).toBeVisible();
});

test("a puzzle with very large numbers is soon known not to be unique", async ({ page }) => {
  await open(page, "ABCDEFGHIJ^999 > JIHGFEDCBA^999");
  await expect(verdict(page)).toContainText(/Not unique.*at least/);
});
