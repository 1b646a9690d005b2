// A student's and a teacher's whole path: by touch on a phone, and by keyboard alone on a desktop.

import { PHONE, boardText, button, cli, downloaded, expect, expectAccessible, installed, picture, sample, scan, solutionOf, test } from "./support.js";

const MOST_TABS = 250;

const link = (page, name) => page.getByRole("link", { name, exact: typeof name === "string" });
const heading = (page, name) => expect(page.getByRole("heading", { name }).first()).toBeVisible();

async function tabTo(target) {
  await expect(target).toBeVisible();
  for (let tabs = 0; !(await target.evaluate((element) => element === document.activeElement)); tabs += 1) {
    expect(tabs, "the Tab key reaches it").toBeLessThan(MOST_TABS);
    await target.page().keyboard.press("Tab");
  }
}

const HANDS = {
  touch: {
    device: { ...PHONE, viewport: { width: 375, height: 667 } },
    press: (target) => target.tap(),
    check: (target) => target.tap(),
    choose: (target, label) => target.selectOption({ label }),
    write: (target, text) => target.fill(text),
    async enter(page, digits) {
      for (const [letter, digit] of Object.entries(digits)) {
        await button(page, new RegExp(`^Letter ${letter}\\b`)).tap();
        await button(page, new RegExp(`^Digit ${digit}`)).tap();
      }
    },
  },
  keyboard: {
    device: { viewport: { width: 1280, height: 800 } },
    press: (target) => tabTo(target).then(() => target.page().keyboard.press("Enter")),
    check: (target) => tabTo(target).then(() => target.page().keyboard.press("Space")),
    choose: (target, label) => tabTo(target).then(() => target.page().keyboard.type(label.split(" ")[0])),
    // Tab selects a field's text.
    write: (target, text) => tabTo(target).then(() => target.page().keyboard.press("Control+A")).then(() => target.page().keyboard.type(text)),
    enter: (page, digits) => page.keyboard.type(Object.entries(digits).flat().join("")),
  },
};

for (const [name, { device, press, check, choose, write, enter }] of Object.entries(HANDS)) {
  test.describe(`by ${name}`, () => {
    test.use({ ...device, reducedMotion: "reduce" });

    const look = async (page, view, fullPage = false) => {
      await picture(page, `${name}-${view}`, fullPage);
      await expectAccessible(page);
    };
    const solve = async (page) => {
      await enter(page, solutionOf(await boardText(page)));
      await heading(page, "Solved!");
    };

    test("a student learns the rules and a technique, and finds both in the record", async ({ page }) => {
      await page.goto("./");
      await press(link(page, "How to play"));
      await heading(page, "Letters are digits");
      await look(page, "tutorial");
      await press(button(page, "Next"));
      await enter(page, { c: 1, f: 2, e: 4 });
      await heading(page, "Diagonals count too");
      await look(page, "tutorial-diagonals");
      await press(button(page, "Next"));
      await enter(page, { d: 6, b: 8, a: 0 });
      await press(link(page, "What to learn next"));

      await press(link(page, "Practise it"));
      await expect(page.locator(".coach .example")).toBeVisible();
      await look(page, "lesson");
      for (const number of [2, 3, 4]) {
        await solve(page);
        await press(link(page, "Next puzzle"));
        await expect(link(page, `Puzzle ${number}`)).toHaveAttribute("aria-current", "step");
      }
      for (const next of ["Hint", "Why?", "Show the step"]) await press(button(page, next));
      await look(page, "hint");

      await press(link(page, "Learn"));
      await expect(page.locator(".next-lesson")).toContainText("Column by column");
      await expect(page.locator(".series-shelf li").first()).toContainText("3 of 5 solved");
      await look(page, "record", true);
    });

    test("a teacher makes, edits and prints a set, and a student works through it offline", async ({ page, browser, site }) => {
      await page.addInitScript(() => (self.print = () => {}));
      await page.goto("./");
      await press(link(page, "Sets"));
      await look(page, "recipe");
      await press(button(page, "Make the set"));
      const boards = page.locator(".set-puzzles [role=grid]");
      await expect(boards).toHaveCount(6);
      const [first, second, third] = await boards.allTextContents();
      await write(page.getByLabel("Title of the set"), "Class <5b>");
      await check(page.getByLabel("Turn hints off"));
      await expect(page.getByText("a courtesy, not security")).toBeVisible();
      await press(button(page, "Move puzzle 1 later"));
      await expect(boards.nth(1)).toHaveText(first);
      await press(button(page, "Swap puzzle 3 for a new one"));
      await expect(boards.nth(2)).not.toHaveText(third);
      for (const number of [6, 5, 4]) await press(button(page, `Remove puzzle ${number}`));
      await page.reload();
      await expect(boards).toHaveText([second, first, /./]);

      await choose(page.getByLabel("To a page"), "4");
      await choose(page.getByRole("combobox", { name: "Key" }), "Worked solutions");
      await check(page.getByLabel("A QR code with each puzzle"));
      const address = await scan(page.getByRole("img", { name: "QR code" }));
      await look(page, "set", true);
      await press(button(page, "Print"));
      await expect(page.locator("#worksheet .of-4 .code")).toHaveCount(3);
      await expect(page.locator("#worksheet header h1")).toHaveText("Class <5b>");
      await expect(page.locator("#worksheet .answer.worked")).toHaveCount(3);

      const student = await (await browser.newContext(device)).newPage();
      await student.goto(address);
      await installed(student);
      site.close();
      await student.reload();
      await heading(student, "Class <5b>");
      await expect(student.getByText("Hints are turned off")).toBeVisible();
      await expect(button(student, /^(Hint|Check|Give up)/)).toHaveCount(0);
      for (const number of [2, 3]) {
        await solve(student);
        await press(link(student, "Next puzzle"));
        await expect(link(student, `Puzzle ${number}`)).toHaveAttribute("aria-current", "step");
      }
      await expect(student.locator(".series")).toContainText("2 of 3 solved");
      await look(student, "set-played");
      await solve(student);
      await expect(student.getByText("You have solved them all")).toBeVisible();
      await student.context().close();
    });
  });
}

test("three clicks lead from a first visit to a printed set of six, which is the command line's", async ({ page, site }) => {
  await page.addInitScript(() => (self.print = () => {}));
  await page.goto("./");
  await link(page, "Sets").click();
  await button(page, "Make the set").click();
  await button(page, "Print").click();
  await expect(page.locator("#worksheet .puzzle")).toHaveCount(6);

  await page.getByLabel("To a page").selectOption("6");
  await page.getByLabel("A QR code with each puzzle").check();
  const file = (await downloaded(page, button(page, "Download the set’s file"))).text;
  const sheet = (await downloaded(page, button(page, "Download HTML"))).text;
  expect(sheet).toBe(cli(["export", "-", "--format", "html", "--per-page", "6", "--qr", "--site", site.url], file));
  await page.setContent(sheet);
  const scanned = await scan(page.locator(".code").last());
  expect(file).toContain(JSON.stringify(cli(["export", "-", "--format", "text"], scanned).trim().split(/\n */).at(-1).replace(/ +/g, " ")).slice(1));
});

for (const format of ["A4", "Letter"]) {
  test(`one, two, four or six puzzles fit a page of ${format}`, async ({ page }) => {
    const puzzles = cli(["generate", "--form", "classic", "--count", "5", "--seed", "1"]) + "\ndiagonals: all\n" + sample("paper-7x7.puzzle");
    for (const [perPage, pages] of [[1, 6], [2, 3], [4, 2], [6, 1]]) {
      await page.setContent(cli(["export", "-", "--format", "html", "--per-page", `${perPage}`, "--qr", "--title", "Round 1"], puzzles));
      const pdf = await page.pdf({ format, path: `test-results/pictures/set-of-${perPage}-${format}.pdf` });
      expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(pages);
    }
  });
}
