// What the user sees when a worker or the page breaks. The panics are real ones of the release build.

import { button, download, expect, makeBatch, picture, play, sample, test, type } from "./support.js";

const CLASSIC = sample("paper-3x3.puzzle");

/** Runs `source` in each worker that is started while `self.sabotage` allows it. */
const sabotageWorkers = (page, source, count) =>
  page.addInitScript(
    ([source, count]) => {
      self.sabotage = count;
      self.Worker = class extends Worker {
        constructor(address) {
          const first = self.sabotage-- > 0 ? source : "";
          super(URL.createObjectURL(new Blob([`${first}; importScripts("${address}");`])));
        }
      };
    },
    [source, count],
  );

/** The deadline of a solver run then overflows, which panics. */
const END_OF_TIME = "Date.now = () => 2 ** 64";

test("a crashed worker is restarted, and nothing is lost", async ({ page }) => {
  await play(page, CLASSIC);
  await type(page, { e: 1 });
  await page.workers()[0].evaluate(() => {
    self.onmessage = () => {
      throw new Error("out of memory");
    };
  });
  await button(page, "Hint").click();
  await expect(page.getByText("A computation crashed and was restarted")).toBeVisible();
  await expect(button(page, "Why?")).toBeVisible();
  await expect(button(page, "Letter e, is 1")).toBeVisible();
});

test("a panic in a worker is tried once more, and then said in plain words", async ({ page, problems }) => {
  await sabotageWorkers(page, END_OF_TIME, 99);
  await page.goto("./#/solver");
  await page.getByLabel("Equations and inequalities").fill("x*y = 6");
  await expect(page.getByText("Step 1 of 1")).toBeVisible();
  await button(page, "Run").click();
  const alert = page.getByRole("alert").filter({ hasText: "The computation failed twice" });
  await expect(alert).toBeVisible();
  await expect(alert).not.toContainText(/panic|\.rs/);
  await picture(page, "worker-panic");
  expect(problems.join()).toMatch(/panicked.*overflow/s);

  await page.evaluate(() => (self.sabotage = 0));
  await button(page, "Run").click();
  await expect(page.getByText("no other rational solution")).toBeVisible();
  problems.length = 0;
});

test("a panic in the page shows a notice, and a reload brings the work back", async ({ page, problems }) => {
  await play(page, CLASSIC);
  await type(page, { e: 1 });
  await page.evaluate(() => {
    document.createElement = document.createElementNS = () => {
      throw new Error("no more elements");
    };
  });
  await page.keyboard.press("?");
  await expect(page.getByRole("alert").filter({ hasText: "Something went wrong" })).toBeInViewport();
  await picture(page, "page-panic", false);
  expect(problems.join()).toMatch(/panicked/);
  await button(page, "Reload").click();
  await expect(button(page, "Letter e, is 1")).toBeVisible();
  await expect(page.getByText("Something went wrong")).toBeHidden();
  problems.length = 0;
});

test("a batch whose job fails twice stops, and goes on to be the command line's", async ({ page, problems }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 1 }));
  // A worker breaks when it has no messages left to post.
  const breaking = "{ const post = postMessage.bind(self); self.postMessage = (message) => { if (self.left-- === 0) throw new Error(); post(message); }; }";
  await sabotageWorkers(page, `self.left = 0; ${breaking}`, 0);
  await page.goto("./#/batch");
  await makeBatch(page, 1);
  await expect(page.getByText("1 of 1 made")).toBeVisible();
  await page.workers()[0].evaluate(`self.left = 3; ${breaking}`);
  await page.evaluate(() => (self.sabotage = 1));
  const native = await makeBatch(page, 10);
  await expect(page.getByText("The batch has stopped")).toBeVisible();
  await expect(page.getByText("3 of 10 made")).toBeVisible();
  await button(page, "Go on").click();
  await expect(page.getByText("10 of 10 made")).toBeVisible();
  expect((await download(page, "Text")).text).toBe(native);
  problems.length = 0;
});
