// Run by Trunk on the staged site: names the modules by their contents, puts the loader and English into the page,
// and tells the service worker every file of this release. It can be run again on a finished site.

import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, extname, join, sep } from "node:path";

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

/**
 * Trunk's minifier cannot read the modules' bindings. This drops only indentation, and comments on lines of their own.
 * @type {(script: string) => string}
 */
const withoutComments = (script) => script.replace(/^ *(\/\/.*|\/\*\*[^]*?\*\/)\n/gm, "").replace(/^ +/gm, "");

/** @type {(module: string, extension: string) => string} */
function nameByContents(module, extension) {
  const old = readdirSync(path(".")).find((name) => name.startsWith(module) && extname(name) === extension);
  if (!old) throw new Error(`the module ${module} has no ${extension} file`);
  if (extension === ".js") writeFileSync(path(old), withoutComments(readFileSync(path(old), "utf8")));
  const name = `${module}-${sha256(readFileSync(path(old)), "hex").slice(0, 16)}${extension}`;
  renameSync(path(old), path(name));
  return name;
}

const modules = ["player", "app", "tutor", "engine", "differential"].map((name) => [name, { script: nameByContents(name, ".js"), wasm: nameByContents(name, ".wasm") }]);

/** @type {(tag: string) => string} */
const messagesOf = (tag) => readFileSync(`languages/${tag}.ftl`, "utf8");

/** @type {(tag: string) => { name: string, file?: string }} */
function language(tag) {
  const name = /^language-name = (.+)$/m.exec(messagesOf(tag))?.[1] ?? tag;
  if (tag === "en") return { name };
  const file = `languages/${tag}.${sha256(messagesOf(tag), "hex").slice(0, 16)}.txt`;
  writeFileSync(path(file), messagesOf(tag));
  return { name, file };
}

rmSync(path("languages"), { recursive: true, force: true });
mkdirSync(path("languages"));
const tags = readdirSync("languages").filter((name) => extname(name) === ".ftl").map((name) => basename(name, ".ftl"));
const constants = {
  MODULES: Object.fromEntries(modules),
  LANGUAGES: Object.fromEntries(tags.map((tag) => [tag, language(tag)])),
  ENGLISH: messagesOf("en").replace(/^#.*\n/gm, ""),
};
let loader = withoutComments(readFileSync("www/loader.js", "utf8"));
for (const [name, value] of Object.entries(constants)) {
  loader = replaced(loader, new RegExp(`^const ${name} = .*$`, "m"), `const ${name} = ${JSON.stringify(value).replaceAll("<", "\\u003c")};`);
}
replaceIn("index.html", /<script id="?loading"?>.*?<\/script>/s, `<script id="loading">${loader}</script>`);

// While the site is watched, the service worker keeps nothing, so that a reload shows each edit.
const names = (process.env.IS_WATCHED ? [] : readdirSync(site, { recursive: true, encoding: "utf8" }))
  .filter((name) => name !== "sw.js" && !name.endsWith("LICENSE") && statSync(path(name)).isFile())
  .sort();
const files = Object.fromEntries(names.map((name) => [name.replaceAll(sep, "/"), `sha256-${sha256(readFileSync(path(name)), "base64")}`]));
const release = { id: sha256(JSON.stringify(files), "hex").slice(0, 16), files };
replaceIn("sw.js", /^const RELEASE = .*$/m, `const RELEASE = ${JSON.stringify(release)};`);
