// The students' pages in other languages.

import { readFileSync } from "node:fs";

import { PHONE, button, expect, expectAccessible, installed, linkTo, picture, sample, test, type } from "./support.js";

const ENGLISH = /\b(the|and|your|Letter|Digit|[Rr]ow|[Cc]olumn|Lines|Hint|solved|with)\b/;

/** A message without values. */
const said = (tag, name) => new RegExp(`^${name} = (.+)$`, "m").exec(readFileSync(`languages/${tag}.ftl`, "utf8"))[1];

/** All that is read or read out. */
const allText = (page) =>
  page.locator("#root").evaluate((root) => [root.innerText, ...[...root.querySelectorAll("[aria-label]")].map((part) => part.ariaLabel)].join("\n"));

for (const [locale, tag] of [["fr-CA", "fr"], ["es-MX", "es"], ["zh-CN", "zh"]]) {
  test.describe(locale, () => {
    test.use({ ...PHONE, viewport: { width: 375, height: 667 }, locale });

    test("the browser's language is spoken throughout, and is the only one that is loaded", async ({ page, context }) => {
      const loaded = new Set();
      context.on("request", (request) => loaded.add(/languages\/(\w+)/.exec(request.url())?.[1]));
      const look = async (view, fullPage) => {
        await picture(page, `${tag}-${view}`, fullPage);
        expect(await allText(page)).not.toMatch(ENGLISH);
        await expectAccessible(page);
      };
      await page.goto("./");
      await expect(page.locator("html")).toHaveAttribute("lang", tag);
      for (const [next, then] of [["hint", "hint-why"], ["hint-why", "hint-show"], ["hint-show", "hint-write"]]) {
        await button(page, said(tag, next)).tap();
        await expect(button(page, said(tag, then))).toBeVisible();
        expect(await allText(page)).not.toMatch(ENGLISH);
      }
      await look("hint", false);
      await page.getByRole("link", { name: said(tag, "nav-learn"), exact: true }).tap();
      await expect(page.getByText(said(tag, "footer-translations"))).toBeVisible();
      await expect(page.locator(".calendar")).toBeVisible();
      await look("record", true);
      await page.getByRole("link", { name: said(tag, "technique-carries") }).tap();
      await expect(page.locator(".coach .example")).toBeVisible();
      await look("lesson", false);
      await installed(page);
      expect([...loaded].filter(Boolean)).toEqual([tag]);
    });
  });
}

test("the switch keeps the work, is remembered, and its language works offline", async ({ page, site }) => {
  await page.goto(linkTo(sample("paper-3x3.puzzle")));
  await expect(page).toHaveURL(/#\/play\//);
  await type(page, { e: 1 });
  await installed(page);
  await page.getByLabel("Language").selectOption("Français");
  await expect(button(page, said("fr", "restart"))).toBeVisible();
  await expect(page.locator(".stage .entry").first()).toHaveText("1");
  const kept = async () => (await (await caches.open((await caches.keys())[0])).keys()).filter((request) => request.url.includes("languages/")).length;
  await expect.poll(() => page.evaluate(kept)).toBe(1);

  site.close();
  await page.reload();
  await button(page, said("fr", "hint")).click();
  await expect(button(page, said("fr", "hint-why"))).toBeVisible();
  await page.getByLabel(said("fr", "language")).selectOption("Español");
  await expect(page.getByText(said("fr", "load-unreachable"))).toBeVisible();
  await expect(page.getByLabel(said("fr", "language"))).toHaveValue("Français");

  await page.getByRole("link", { name: said("fr", "nav-sets"), exact: true }).click();
  await button(page, "Make the set").click();
  await page.evaluate(() => (self.print = () => {}));
  await button(page, "Print").click();
  await expect(page.locator("#worksheet header")).toContainText(said("fr", "rule-letters"));
});

test.describe("without a service worker", () => {
  test.use({ locale: "fr", serviceWorkers: "block" });

  test("a language that does not arrive leaves the page in English", async ({ page }) => {
    await page.route(/languages\//, (route) => route.abort());
    await page.goto("./");
    await expect(button(page, "Hint")).toBeVisible();
  });
});
