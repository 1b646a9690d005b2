// Other ways into and out of a set.

import { button, chooseFile, cli, downloaded, expect, goTo, makeBatch, picture, test } from "./support.js";

test("a batch and a selection in the library become sets", async ({ page }) => {
  await page.goto("./#/batch");
  await makeBatch(page, 3);
  await button(page, "Keep them in the library").click();
  await button(page, "Make a set").click();
  await expect(page.locator(".set-puzzles > li")).toHaveCount(3);

  await goTo(page, "Library");
  for (const number of [1, 3]) await page.getByLabel(`Select Batch 5, no. ${number}`).check();
  await button(page, "Make a set").click();
  await expect(page.locator(".set-puzzles > li")).toHaveCount(2);
  await goTo(page, "Sets");
  await expect(page.locator(".shelf li")).toHaveText([/2 puzzles/, /3 puzzles/]);
});

test("a set that is too large for a QR code gets a link, and one too large for that a file", async ({ page }) => {
  const open = async (count) => {
    await page.goto("./#/open");
    await chooseFile(page, "Choose a file", cli(["generate", "--size", "5", "--seed", "1", "--count", `${count}`]));
    await expect(page.getByRole("combobox", { name: "Puzzle" })).toContainText(`1 of ${count}`);
    await button(page, "Make a set").click();
  };
  await open(30);
  await expect(page.getByText("too long for a QR code")).toBeVisible();
  await expect(button(page, "Copy the link")).toBeVisible();
  await open(160);
  await expect(page.getByText("too large for a link")).toBeVisible();
  await expect(button(page, "Copy the link")).toBeHidden();
  const file = (await downloaded(page, button(page, "Download the set’s file"))).text;

  await goTo(page, "Learn");
  await chooseFile(page, "Open a set’s file", file.replace('"version": 1', '"version": 7'));
  await expect(page.getByRole("alert").filter({ hasText: "version 7" })).toBeVisible();
  await chooseFile(page, "Open a set’s file", file);
  await expect(page.locator(".series")).toContainText("0 of 160 solved");
  await page.getByRole("link", { name: "Puzzle 160" }).click();
  await expect(page).toHaveURL(/#\/set\/.*\/160$/);
  await picture(page, "long-set", false);
});
