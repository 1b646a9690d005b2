import { PHONE, button, cli, downloaded, expect, picture, test } from "./support.js";

const system = (page) => page.getByLabel("Functions and equations");
const summary = (page) => page.locator(".summary");
const current = (page) => page.getByRole("region", { name: "Current step" });
const overflow = (page) => page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

async function runExample(page, title, words) {
  await page.getByLabel("Example").selectOption(title);
  await button(page, "Run").click();
  await expect(summary(page)).toContainText(words);
}

for (const [device, options] of [["desktop", {}], ["phone", PHONE]]) {
  test.describe(device, () => {
    test.use(options);

    test("examples are solved and typeset within the page's width", async ({ page }) => {
      await page.goto("./#/solver");
      await page.getByRole("link", { name: "Differential equations" }).click();
      for (const [name, title, words] of [
        ["heat", "Symmetries of the heat equation", "6 generators and 1 family"],
        ["euler", "T5: Euler’s equation", "All solutions, in 1 case."],
        ["generalised", "M2: generalised integration", "All solutions, in 2 cases."],
      ]) {
        await runExample(page, title, words);
        await page.getByLabel("Step", { exact: true }).fill("2");
        expect(await overflow(page)).toBe(0);
        await picture(page, `differential-${device}-${name}`);
      }
    });
  });
}

test("a run is steered, survives a reload, and goes to the command line and back", async ({ page }) => {
  await page.goto("./#/solver/differential");
  await page.getByRole("combobox", { name: "Find" }).selectOption("Its solutions");
  await system(page).fill("functions: f(x,y)\nf_x = f\nf_y = 2*f");
  await button(page, "One step").click();
  await expect(current(page)).toContainText("The equations");
  await page.getByLabel("Take a step here").selectOption("Separate directly (2)");
  await expect(page.getByRole("alert").filter({ hasText: "does not apply here" })).toBeVisible();
  await page.getByRole("combobox", { name: "Equation" }).selectOption("(2)");
  await page.getByLabel("Take a step here").selectOption("Solve a linear ODE (201)");
  await expect(current(page)).toContainText("f(x, y)=c1e2y");
  await picture(page, "differential-steering");

  await page.reload();
  await expect(current(page)).toContainText("Solve a linear ODE");
  await button(page, "Run").click();
  await expect(summary(page)).toContainText("All solutions, in 1 case.");
  const saved = await downloaded(page, button(page, "Save the run"));
  for (const [name, program] of [["SymPy", "sympy"], ["REDUCE", "reduce"], ["LaTeX", "latex"]]) {
    expect((await downloaded(page, button(page, name))).text).toBe(cli(["differential", "-", "--export", program], saved.text));
  }

  await system(page).fill("y' = <b>sin(y)</b>");
  await button(page, "Run").click();
  await expect(page.getByRole("alert").filter({ hasText: "line 1, column 6" })).toBeVisible();
  await page.getByLabel("Open a file").setInputFiles({ name: "run.json", mimeType: "application/json", buffer: Buffer.from(saved.text) });
  await expect(summary(page)).toContainText("All solutions, in 1 case.");
  await page.getByRole("link", { name: "Library" }).click();
  await page.getByRole("link", { name: "y' = <b>sin(y)</b>" }).click();
  await expect(system(page)).toHaveValue("y' = <b>sin(y)</b>");
});

test.describe("without the service worker", () => {
  test.use({ serviceWorkers: "block" });

  test("the module is fetched only once it is used", async ({ page }) => {
    const fetched = [];
    page.on("request", (request) => fetched.push(request.url()));
    await page.goto("./");
    await expect.poll(() => fetched.join()).toMatch(/app-\w+\.wasm/);
    await page.goto("./#/solver/differential");
    await expect(button(page, "Run")).toBeVisible();
    expect(fetched.join()).not.toMatch(/differential-/);
    await button(page, "Run").click();
    await expect(summary(page)).toContainText("5 generators");
  });
});
