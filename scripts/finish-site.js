// Run by Trunk on the staged site: names the modules by their contents, puts the loader into the page, and tells
// the service worker every file of this release. It can be run again on a finished site.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { extname, join, sep } from "node:path";

const site = process.env.TRUNK_STAGING_DIR;
if (!site) throw new Error("TRUNK_STAGING_DIR must name the folder of the site");

/** @type {(name: string) => string} */
const path = (name) => join(site, name);

/** @type {(contents: Buffer | string, encoding: "hex" | "base64") => string} */
const sha256 = (contents, encoding) => createHash("sha256").update(contents).digest(encoding);

/** @type {(text: string, pattern: RegExp, replacement: string) => string} */
function replaced(text, pattern, replacement) {
  if (!pattern.test(text)) throw new Error(`nothing matches ${pattern}`);
  return text.replace(pattern, () => replacement);
}

/** @type {(name: string, pattern: RegExp, replacement: string) => void} */
const replaceIn = (name, pattern, replacement) => writeFileSync(path(name), replaced(readFileSync(path(name), "utf8"), pattern, replacement));

/** @type {(module: string, extension: string) => string} */
function nameByContents(module, extension) {
  const old = readdirSync(path(".")).find((name) => name.startsWith(module) && extname(name) === extension);
  if (!old) throw new Error(`the module ${module} has no ${extension} file`);
  const name = `${module}-${sha256(readFileSync(path(old)), "hex").slice(0, 16)}${extension}`;
  renameSync(path(old), path(name));
  return name;
}

const modules = ["player", "app", "engine"].map((name) => [name, { script: nameByContents(name, ".js"), wasm: nameByContents(name, ".wasm") }]);
const loader = replaced(readFileSync("www/loader.js", "utf8"), /^const MODULES = .*$/m, `const MODULES = ${JSON.stringify(Object.fromEntries(modules))};`);
replaceIn("index.html", /<script id="?loading"?>.*?<\/script>/s, `<script id="loading">${loader}</script>`);

const names = readdirSync(site, { recursive: true, encoding: "utf8" })
  .filter((name) => name !== "sw.js" && !name.endsWith("LICENSE") && statSync(path(name)).isFile())
  .sort();
const files = Object.fromEntries(names.map((name) => [name.replaceAll(sep, "/"), `sha256-${sha256(readFileSync(path(name)), "base64")}`]));
const release = { id: sha256(JSON.stringify(files), "hex").slice(0, 16), files };
replaceIn("sw.js", /^const RELEASE = .*$/m, `const RELEASE = ${JSON.stringify(release)};`);
