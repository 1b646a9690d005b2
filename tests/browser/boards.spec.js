import { PHONE, button, cli, download, expect, newPuzzle, picture, play, sample, solutionOf, step, test, type } from "./support.js";

const place = (page, row, column) => page.locator(`.stage [data-place="${row},${column}"]`).first();
const unique = (page) => expect(page.getByRole("heading", { name: "Unique", exact: true })).toBeVisible({ timeout: 60_000 });
const made = (...flags) => JSON.parse(cli(["generate", ...flags, "--json"])).puzzle;
const fitsTheScreen = async (page) => expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);

for (const [device, options] of [["desktop", {}], ["phone", PHONE]]) {
  test.describe(device, () => {
    test.use(options);

    test("locked operators and pinned cells stay in the puzzle, which spells its key word", async ({ page }) => {
      await page.goto("./#/studio");
      await page.getByLabel("Form").selectOption({ label: "Classic, with =" });
      await page.getByLabel("Size").selectOption("5 × 5");
      await place(page, 0, 1).press("*");
      await page.getByLabel("A click locks or unlocks").check();
      await place(page, 2, 3).click();
      const kept = await place(page, 2, 3).getAttribute("aria-label");
      await expect(place(page, 2, 3)).toHaveAccessibleDescription("locked");
      await place(page, 0, 0).click();
      await page.getByLabel("Value to pin u1 to").fill("12");
      await button(page, "Pin").click();
      await page.getByLabel("Written in").selectOption("A key word");
      await page.getByLabel("Letters for 0 to 9").fill("path");
      await expect(page.getByText("but this one has 4")).toBeVisible();
      await page.getByLabel("Letters for 0 to 9").fill("pathfinder");
      await page.reload();
      await expect(page.getByText("2 operators locked")).toBeVisible();
      await picture(page, `${device}-locks`);
      await fitsTheScreen(page);

      await button(page, "Make a puzzle").click();
      await unique(page);
      await expect(place(page, 0, 0)).toHaveAccessibleName("A T");
      await expect(place(page, 0, 1)).toHaveAccessibleName("times");
      await expect(place(page, 2, 3)).toHaveAccessibleName(kept);
      await page.getByText("Show the solution").click();
      await expect(page.getByText("the letters read PATHFINDER")).toBeVisible();
      await picture(page, `${device}-key-word`);
    });

    test("a grid without a puzzle gets changes on the board, to take or leave", async ({ page }) => {
      await page.goto("./#/open");
      await page.getByLabel("The puzzle as text").fill(sample("paper-7x7.grid").replace("- - ÷", "- × ÷"));
      await button(page, "Open in the studio").click();
      for (const answer of ["Keep my operators", "Take the changes"]) {
        await expect(place(page, 1, 1)).toHaveAccessibleName("times");
        await button(page, "Make a puzzle").click();
        await expect(page.getByText("With 1 operator changed")).toBeVisible({ timeout: 60_000 });
        await expect(place(page, 1, 1)).toHaveAccessibleDescription(/changed/);
        await picture(page, `${device}-offer`);
        await fitsTheScreen(page);
        await button(page, answer).click();
      }
      await unique(page);
    });

    test("a starter in animals is played by their names", async ({ page }) => {
      await play(page, sample("first.puzzle"));
      await newPuzzle(page, { Board: "Starter, age 8", "Written in": "Animals" });
      await expect(button(page, "Letter cat")).toBeVisible();
      await expect(page.getByRole("gridcell", { name: /elephant/ }).first()).toBeVisible();
      await picture(page, `${device}-starter`);
      await fitsTheScreen(page);
    });
  });
}

test("a first puzzle is the command line's, and step 2 says that it is too dense", async ({ page }) => {
  await page.goto("./#/studio");
  await page.getByLabel("× and ÷", { exact: true }).fill("40");
  await page.getByLabel("Seed").fill("1");
  await button(page, "Make a puzzle").click();
  await unique(page);
  expect((await download(page, "Text")).text).toBe(made("--nonlinear", "40", "--seed", "1"));
  await picture(page, "forty");
  await page.getByLabel("Written in").selectOption("Shapes");
  await expect(page.getByRole("gridcell", { name: /circle/ }).first()).toBeVisible();
  await picture(page, "shapes");
  await step(page, "Solve");
  await expect(page.locator(".summary")).toContainText("too dense for the solver", { timeout: 60_000 });
  await picture(page, "too-dense");
  await page.getByRole("link", { name: "Watch it finish" }).click();
  await expect(page.getByRole("heading", { name: "36 equations in 49 unknowns" })).toBeVisible();
});

test("a grid with ? among its operators opens with the others locked", async ({ page }) => {
  await page.goto("./#/open");
  await page.getByLabel("The puzzle as text").fill("? × ? = ?\n? ? ?\n? ? ? = ?\n= = =\n? ÷ ? = ?");
  await expect(page.getByRole("gridcell", { name: "undecided" })).toHaveCount(4);
  await button(page, "Open in the studio").click();
  await expect(page.getByText("2 operators locked")).toBeVisible();
});

test("the solved page shows the key word, and not before", async ({ page }) => {
  const puzzle = made("--size", "4", "--key", "playground", "--seed", "1");
  await play(page, puzzle);
  await expect(page.locator("body")).not.toContainText(/playground/i);
  await type(page, solutionOf(puzzle));
  await expect(page.getByText("the letters read PLAYGROUND")).toBeVisible();
  await picture(page, "solved-key-word");
});

test("a batch of starters is the command line's", async ({ page }) => {
  await page.goto("./#/batch");
  await picture(page, "batch-settings");
  await page.getByLabel("Level").selectOption("Starter, age 8");
  await page.getByLabel("Written in").selectOption("Shapes");
  await page.getByLabel("Seed").fill("5");
  await button(page, "Make the puzzles").click();
  await expect(page.getByText("10 of 10 made")).toBeVisible();
  const native = cli(["generate", "--starter", "--symbols", "shapes", "--seed", "5", "--count", "10", "--json"]);
  expect((await download(page, "Text")).text).toBe(cli(["export", "-", "--format", "text"], native));
  await picture(page, "batch-of-starters");
});
