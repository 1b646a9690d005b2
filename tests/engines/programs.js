// Starts programs so that neither they nor their children outlive the tests.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";

const running = new Set();

function endGroup(program) {
  try {
    process.kill(-program.pid, "SIGKILL");
  } catch (error) {
    if (error.code !== "ESRCH") throw error;
  }
}

process.on("exit", () => running.forEach(endGroup));
// Node skips the exit handlers when a signal ends it.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => process.exit(1));

/** Starts the program in a process group of its own, with all its files in `home`. It ends with the test. */
export async function start({ home, atEnd }, command, args, env = {}) {
  const folders = { HOME: home, TMPDIR: home };
  for (const kind of ["CACHE", "CONFIG", "DATA"]) folders[`XDG_${kind}_HOME`] = join(home, kind);
  const program = spawn(command, args, { detached: true, stdio: ["ignore", "pipe", "ignore"], env: { ...process.env, ...folders, ...env } });
  await once(program, "spawn");
  running.add(program);
  program.stdout.resume();
  const exited = once(program, "exit");
  atEnd(async () => {
    // Asked first, so that it removes its sockets.
    program.kill();
    await exited;
    endGroup(program);
    running.delete(program);
  });
  return program;
}
