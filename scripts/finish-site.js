// Run by Trunk on the staged site: tells the service worker every file of this release.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";

const site = process.env.TRUNK_STAGING_DIR;
if (!site) throw new Error("TRUNK_STAGING_DIR must name the folder of the site");

/** @type {(name: string) => string} */
const path = (name) => join(site, name);

/** @type {(contents: (Buffer | string)[], encoding: "hex" | "base64") => string} */
const sha256 = (contents, encoding) => contents.reduce((hash, part) => hash.update(part), createHash("sha256")).digest(encoding);

/** @type {(name: string, pattern: RegExp, replacement: string) => void} */
function replaceIn(name, pattern, replacement) {
  const text = readFileSync(path(name), "utf8");
  if (!pattern.test(text)) throw new Error(`${name} does not contain ${pattern}`);
  writeFileSync(path(name), text.replace(pattern, () => replacement));
}

const names = readdirSync(site, { recursive: true, encoding: "utf8" })
  .filter((name) => name !== "sw.js" && !name.endsWith("LICENSE") && statSync(path(name)).isFile())
  .sort();
const files = Object.fromEntries(names.map((name) => [name.replaceAll(sep, "/"), `sha256-${sha256([readFileSync(path(name))], "base64")}`]));
const release = { id: sha256([JSON.stringify(files)], "hex").slice(0, 16), files };
replaceIn("sw.js", /^const RELEASE = .*$/m, `const RELEASE = ${JSON.stringify(release)};`);
