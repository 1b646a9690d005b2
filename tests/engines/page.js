// What a person does with a page, over either driver. Elements are found by role and visible name.

import { existsSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";

import { until } from "./waiting.js";

/** WebDriver's name for the field that identifies an element. */
const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";
const TAB_KEY = "\uE004";
/** WebKit's driver drops a plain line break. */
const ENTER_KEY = "\uE007";

const ROLES = {
  button: "button",
  link: "a[href]",
  heading: "h1, h2, h3",
  group: "[role=group]",
  field: "input, select, textarea",
};

/** Runs in the page. */
function findByName(selector, name) {
  const nameOf = (element) => element.getAttribute("aria-label") ?? (element.labels?.[0]?.firstElementChild ?? element).textContent;
  const isShown = (element) => element.getClientRects().length > 0;
  return [...document.querySelectorAll(selector)].find((element) => isShown(element) && nameOf(element).trim() === name) ?? null;
}

/** The text of the only finished download, which is then removed. */
function takeDownload(folder) {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  if (names.length !== 1 || names[0].endsWith(".part")) return null;
  const text = readFileSync(join(folder, names[0]), "utf8");
  // The file is there, empty, before it is written.
  if (text) rmSync(join(folder, names[0]));
  return text;
}

export class Page {
  constructor(driver, site) {
    this.driver = driver;
    this.site = site;
  }

  visit(address) {
    return this.driver.visit(new URL(address, this.site.url).href);
  }

  /** By script, since Marionette's own reload is a forced one, which passes the service worker by. */
  async reload() {
    await this.evaluate(() => {
      window.watched.isOld = true;
      setTimeout(() => location.reload());
    });
    await until("the page to load again", () => this.evaluate(() => !window.watched.isOld && document.readyState === "complete"));
  }

  evaluate(action, ...args) {
    return this.driver.execute(`return (${action})(...arguments);`, args);
  }

  /** The element, or null if it is not there now. */
  find(role, name) {
    return this.evaluate(findByName, ROLES[role], name);
  }

  /** Waits for the element, and finds it again if a redraw replaces it before `action` is done. */
  async with(role, name, action) {
    let result;
    await until(`the ${role} “${name}”`, async () => {
      const element = await this.find(role, name);
      if (element) result = await action(element);
      return element;
    });
    return result;
  }

  sees(role, name) {
    return this.with(role, name, () => {});
  }

  text() {
    return this.evaluate(() => document.body.innerText);
  }

  seesText(text) {
    return until(`the text “${text}”`, async () => (await this.text()).includes(text));
  }

  click(role, name) {
    return this.with(role, name, (element) => this.driver.click(element[ELEMENT]));
  }

  /** The field keeps the focus. */
  type(label, text) {
    return this.with("field", label, (field) => this.driver.type(field[ELEMENT], text.replaceAll("\n", ENTER_KEY)));
  }

  /** Number fields take their value when they are left. */
  typeAndLeave(label, text) {
    return this.type(label, text + TAB_KEY);
  }

  choose(label, text) {
    return this.with("field", label, async (field) => {
      const option = await this.evaluate((select, wanted) => [...select.options].find((each) => each.text === wanted), field, text);
      await this.driver.click(option[ELEMENT]);
    });
  }

  value(label) {
    return this.with("field", label, (field) => this.evaluate((element) => element.value, field));
  }

  async download(format) {
    const folder = this.driver.downloads;
    await this.choose("Format", format);
    if (!folder) await this.evaluate(() => window.watched.catchDownload());
    await this.click("button", "Download");
    return until("the download", () => (folder ? takeDownload(folder) : this.evaluate(() => window.watched.download)));
  }

  /** Since the page was loaded. */
  workersStarted() {
    return this.evaluate(() => window.watched.workers);
  }

  problems() {
    return this.evaluate(() => sessionStorage.getItem("test problems") ?? "");
  }
}
