// Puzzles without a board: opened, played, kept, linked and printed.

import AxeBuilder from "@axe-core/playwright";

import { PHONE, button, cli, download, expect, goTo, picture, play, solutionOf, solveByHints, test, type } from "./support.js";

const MONEY = "  SEND\n+ MORE\n------\n MONEY";
const DIVISION = "     BA\nAA)DEDF\n   DBA\n    FEF\n    FGB\n      C";
const field = (page) => page.getByLabel("The puzzle as text");

test("a sum in columns is proven, played, kept and printed", async ({ page }) => {
  await page.goto("./#/open");
  await field(page).fill(MONEY);
  await expect(page.getByRole("heading", { name: "Unique" })).toBeVisible();
  expect((await download(page, "Worksheet (HTML)")).text).toBe(cli(["export", "-", "--format", "html"], MONEY));
  await picture(page, "cryptarithm-open");
  await button(page, "Play it").click();
  await page.locator(".in-columns").getByText("Y").click();
  await page.keyboard.type("2");
  await page.reload();
  await expect(page.getByRole("img", { name: "The puzzle: S E N D plus M O R E equals M O N E 2" })).toBeVisible();
  await picture(page, "cryptarithm-play");
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await type(page, solutionOf(MONEY));
  await expect(page.getByRole("heading", { name: "Solved!" })).toBeVisible();
  await goTo(page, "Library");
  await expect(page.getByRole("link", { name: "SEND + MORE = MONEY" })).toBeVisible();
});

test("digits are given away, and doubts and slips are shown", async ({ page }) => {
  await page.goto("./#/open");
  await field(page).fill("- AB + BA = CC");
  await expect(page.getByText("read as a list bullet")).toBeVisible();
  await button(page, "Give these digits").click();
  await expect(page.getByRole("heading", { name: "Unique" })).toBeVisible();
  await field(page).fill("ABCD+EEDF=ACCFG\nCCCA+BBCA=EADBF");
  await expect(page.getByText("These lines clash")).toBeVisible();
  await picture(page, "cryptarithm-clash");
  await button(page, "Take each line as a puzzle of its own").click();
  await expect(page.getByRole("heading", { name: "Unique" })).toBeVisible();
  await expect(button(page, "Keep all in the library")).toBeVisible();
});

test.describe("on a phone", () => {
  test.use(PHONE);

  for (const [name, text] of [
    ["division", DIVISION],
    ["lines", "√DECCBE = ABC; A^D < BC"],
    ["emoji", "🐸🦊 - 🐱 = 🐱🐶\n+ : +\n🐸 + 🐱 = ⭐🐶\n= = =\n▲◇ * ⭐ = ▲◇"],
  ]) {
    test(`a link to ${name} is played to the end by hints`, async ({ page }) => {
      await play(page, text);
      await picture(page, `cryptarithm-${name}`, false);
      expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
      await solveByHints(page);
    });
  }
});
