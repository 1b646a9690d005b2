// The site's addresses in release 0.1.0, which every later release must open unchanged.
// Pages may be redesigned and reworded, so these tests look for the stored data, through roles alone.

import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";

import { expect, test } from "../browser/support.js";

const fixture = (name) => readFileSync(`tests/fixtures/${name}`, "utf8");
const RECORDS = { ...JSON.parse(fixture("backup-v1.json")).records, ...JSON.parse(fixture("backup-run-v1.json")).records };
const [PUZZLE, DRAFT, RUN] = ["2ac6ddd786857fa7", "draft-1a2925a0ba7", "run-1a292f0b000"];
const LINK = new URL(fixture("link-v1.txt")).hash;

/** Opens the address in a browser that holds the records as release 0.1.0 stored them. */
async function visit(page, address, records = RECORDS) {
  await page.addInitScript((stored) => {
    if (localStorage.length > 0) return;
    for (const [key, text] of Object.entries(stored)) localStorage.setItem(`calcrostic/${key}`, text);
  }, records);
  await page.goto(`./${address}`);
}

const main = (page) => page.getByRole("main");
const linkTo = (text) => `#/p/1.${deflateSync(text).toString("base64url")}`;

/** The navigation marks a link to this section as the current page. */
const expectSection = (page, address) => expect(page.locator(`a[aria-current][href$="${address}"]`).first()).toBeAttached();

/** A board has a cell with these symbols, however they are spaced. */
async function expectCell(page, symbols) {
  const hasText = new RegExp(`^\\s*${[...symbols].join("\\s*")}\\s*$`, "i");
  await expect(main(page).getByRole("gridcell").filter({ hasText }).first()).toBeVisible();
}

/** The page holds this, as text or in a field. */
async function expectContent(page, pattern) {
  const content = (root) => [root.textContent, ...[...root.querySelectorAll("input, textarea")].map((field) => field.value)].join("\n");
  await expect.poll(() => main(page).evaluate(content)).toMatch(pattern);
}

/** Typing a letter of the board and a digit enters that digit. */
async function expectPlayable(page) {
  const cells = main(page).getByRole("grid").first().getByRole("gridcell");
  const symbols = async () => (await cells.allTextContents()).join("");
  await expect.poll(symbols).toMatch(/[a-z]/i);
  const [letter] = (await symbols()).match(/[a-z]/i);
  const sevens = async () => (await symbols()).split("7").length;
  const before = await sevens();
  await expect(async () => {
    await page.keyboard.type(`${letter}7`);
    await expect.poll(sevens, { timeout: 2000 }).toBeGreaterThan(before);
  }).toPass();
}

for (const address of ["", "#/", `#/play/${PUZZLE}`]) {
  test(`"${address}" shows the stored puzzle with its entries and notes`, async ({ page }) => {
    await visit(page, address);
    await expectCell(page, "1baf");
    await expectContent(page, /e is a carry/);
    await expectPlayable(page);
  });
}

for (const address of ["#/daily", "#/learn"]) {
  test(`${address} gives a puzzle to play on a first visit`, async ({ page }) => {
    await visit(page, address, {});
    await expectPlayable(page);
  });
}

test("#/daily is not the puzzle last played", async ({ page }) => {
  await visit(page, "#/daily");
  await expect(main(page).getByRole("grid").first()).toBeVisible();
  await expect(main(page).getByRole("gridcell").filter({ hasText: /1\s*b\s*a\s*f/ })).toHaveCount(0);
});

test("#/studio opens the latest draft", async ({ page }) => {
  await visit(page, "#/studio");
  await expect(page).toHaveURL(new RegExp(`#/studio/${DRAFT}/`));
});

const STAGES = {
  operators: (page) => expectCell(page, "÷"),
  solve: (page) => expectContent(page, /u\s*[578]/),
  numbers: (page) => expectCell(page, "486"),
  puzzle: async (page) => {
    await expectCell(page, "fih");
    await expectContent(page, /Round 1/);
  },
};

for (const [index, [stage, expectDraft]] of Object.entries(STAGES).entries()) {
  test(`#/studio/KEY/${stage} opens that step of the stored draft`, async ({ page }) => {
    await visit(page, `#/studio/${DRAFT}/${stage}`);
    await expectDraft(page);
    await expect(page.locator('[aria-current="step"]')).toContainText(`${index + 1}`);
    await expect(page).toHaveURL(new RegExp(`#/studio/${DRAFT}/${stage}$`));
  });
}

for (const address of ["#/solver", `#/solver/${RUN}`]) {
  test(`${address} replays the stored run`, async ({ page }) => {
    await visit(page, address);
    await expectContent(page, /\(y - z\)\*x\^2 \+ y\^2\*x \+ z\^3 = 0/);
    await expectContent(page, /1\.2/);
    await expect(page).toHaveURL(new RegExp(`#/solver/${RUN}$`));
  });
}

test("#/solver/KEY of a draft takes its grid", async ({ page }) => {
  await visit(page, `#/solver/${DRAFT}`);
  await expectContent(page, /\? +× +\? += +\?/);
});

test("#/solver/paper takes the paper's grid", async ({ page }) => {
  await visit(page, "#/solver/paper");
  await expectContent(page, /(\? +[-+×÷] +){6}\?/);
});

test("#/open reads a pasted puzzle", async ({ page }) => {
  await visit(page, "#/open");
  await main(page).getByRole("textbox").first().fill(fixture("puzzle-v1.txt"));
  await expectCell(page, "ebaf");
});

test("#/batch opens the batch", async ({ page }) => {
  await visit(page, "#/batch");
  await expectSection(page, "#/batch");
  await expect(main(page).getByRole("button").first()).toBeVisible();
});

test("#/library links to every stored record", async ({ page }) => {
  await visit(page, "#/library");
  for (const [key, name] of [[PUZZLE, "Classic 3 × 3"], [DRAFT, "Round 1"], [RUN, "A surface"]]) {
    await expect(main(page).locator(`a[href*="/${key}"]`).filter({ hasText: name })).toBeVisible();
  }
});

test("a link opens its puzzle for playing", async ({ page }) => {
  await visit(page, LINK, {});
  await expectCell(page, "ebaf");
  await expectContent(page, /Puzzle #1 # of 2/);
  await expectPlayable(page);
});

test("a link to an ambiguous puzzle shows it, with the number of its solutions", async ({ page }) => {
  await visit(page, linkTo("a + b = c\n+ + +\nb + a = c\n= = =\nc + c = de\n"), {});
  await expectCell(page, "de");
  await expect(main(page).getByText(/\b12\b/).first()).toBeVisible();
});

for (const [damage, address] of [["cut short", LINK.slice(0, -9)], ["of an unknown version", LINK.replace("/1.", "/999.")]]) {
  test(`a link that is ${damage} gives an alert and no puzzle`, async ({ page }) => {
    await visit(page, address, {});
    await expect(page.getByRole("alert").filter({ hasText: /link|version/i })).toBeVisible();
    await expect(main(page).getByRole("grid")).toHaveCount(0);
  });
}
