// Drives Firefox by Marionette: WebDriver's commands on a socket. So it needs no geckodriver, which Debian 12 lacks.

import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";

import { start } from "./programs.js";
import { until } from "./waiting.js";

const preferences = (downloads) => ({
  // Firefox picks a free port, and writes it into the profile.
  "marionette.port": 0,
  "browser.download.folderList": 2,
  "browser.download.dir": downloads,
  "browser.download.alwaysOpenPanel": false,
  // The site is served by number, so this only keeps Firefox from calling its own services.
  "network.dns.disabled": true,
  "network.proxy.type": 0,
});

/** Each message is its length in bytes, a colon and JSON. */
async function* messagesFrom(socket) {
  let bytes = Buffer.alloc(0);
  for await (const chunk of socket) {
    bytes = Buffer.concat([bytes, chunk]);
    const body = bytes.indexOf(":") + 1;
    if (body === 0 || bytes.length < body + Number(bytes.subarray(0, body - 1))) continue;
    // One command is under way at a time, so nothing follows the message.
    yield JSON.parse(bytes.subarray(body));
    bytes = Buffer.alloc(0);
  }
}

async function marionette(port, atEnd) {
  const socket = connect(port, "127.0.0.1");
  atEnd(() => socket.destroy());
  await once(socket, "connect");
  const messages = messagesFrom(socket);
  const greeting = await messages.next();
  if (greeting.done) throw new Error("Firefox did not answer");
  return async (command, parameters = {}) => {
    const message = JSON.stringify([0, 0, `WebDriver:${command}`, parameters]);
    socket.write(`${Buffer.byteLength(message)}:${message}`);
    const reply = await messages.next();
    if (reply.done) throw new Error(`${command}: Firefox has gone`);
    const [, , error, result] = reply.value;
    if (error) throw new Error(`${command}: ${error.error}: ${error.message}`);
    return result;
  };
}

export async function firefox(scope) {
  const { home, atEnd } = scope;
  const downloads = join(home, "downloads");
  const lines = Object.entries(preferences(downloads)).map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`);
  writeFileSync(join(home, "user.js"), lines.join(""));
  await start(scope, process.env.FIREFOX ?? "firefox-esr", ["--headless", "--marionette", "--no-remote", "--profile", home]);
  const port = await until("Firefox to start", () => Number(readFileSync(join(home, "MarionetteActivePort"))));
  const send = await marionette(port, atEnd);
  const { capabilities } = await send("NewSession");
  return {
    version: capabilities.browserVersion,
    downloads,
    resize: (width, height) => send("SetWindowRect", { width, height }),
    visit: (url) => send("Navigate", { url }),
    execute: async (script, args) => (await send("ExecuteScript", { script, args })).value,
    click: (id) => send("ElementClick", { id }),
    type: (id, text) => send("ElementSendKeys", { id, text }),
    screenshot: async () => (await send("TakeScreenshot", { full: false })).value,
  };
}
