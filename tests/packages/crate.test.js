import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

import { cli, run, scratch } from "./support.js";

/** The tool itself in rustup's toolchain, or else its plain name. */
const toolPath = (tool) => spawnSync("rustup", ["which", tool], { encoding: "utf8" }).stdout?.trim() || tool;

const env = {
  ...process.env,
  // Not rustup's proxy: that obeys the toolchain file of a dependency, and may update the user's toolchain for it.
  RUSTC: toolPath("rustc"),
  // Unoptimised and with one build folder for both tests, which saves minutes.
  CARGO_TARGET_DIR: resolve("target/installs"),
  CARGO_PROFILE_DEV_OPT_LEVEL: "0",
  CARGO_PROFILE_DEV_DEBUG: "0",
};

// Debian's cargo cannot clone with the libgit2 that it is linked to, so rustup's is preferred.
const cargo = toolPath("cargo");
const skip = cargo === "cargo" && run("sh", ["-c", "readlink -f $(command -v cargo)"]).trim() === "/usr/bin/cargo" && "Debian's cargo cannot clone";

function assertInstalls(context, source) {
  const root = scratch(context);
  run(cargo, ["install", "--debug", "--locked", "--root", root, ...source], { env, cwd: root });
  assert.deepEqual(readdirSync(join(root, "bin")), ["calcrostic"]);
  assert.match(cli(["verify", "-"], run(join(root, "bin", "calcrostic"), ["generate", "--seed", "1"], { cwd: root })), /^Unique/);
}

test("cargo install --git from a local clone gives a command line that makes a puzzle", { skip }, (context) => {
  // A repository of the files as they are now, committed or not.
  const clone = scratch(context);
  const files = run("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]).split("\0");
  files.filter(existsSync).forEach((file) => cpSync(file, join(clone, file)));
  const git = (...args) => run("git", ["-c", "user.name=test", "-c", "user.email=test@localhost", "-c", "commit.gpgsign=false", ...args], { cwd: clone });
  git("init");
  git("add", "--all");
  git("commit", "--message", "Snapshot");
  assertInstalls(context, ["--git", pathToFileURL(clone).href]);
});

test("so does cargo install from the packaged crate", (context) => {
  const folder = scratch(context);
  run("cargo", ["package", "--locked", "--allow-dirty", "--no-verify", "--target-dir", folder]);
  const crate = readdirSync(join(folder, "package")).find((name) => name.endsWith(".crate"));
  run("tar", ["-xf", join("package", crate)], { cwd: folder });
  assertInstalls(context, ["--path", join(folder, crate.replace(".crate", ""))]);
});
