// Drives WebKitGTK by WebDriver, on a display of its own, since it has no headless mode.

import { once } from "node:events";
import { createServer } from "node:net";

import { start } from "./programs.js";
import { PATIENCE_MILLISECONDS, until } from "./waiting.js";

/** The driver cannot pick a port and tell it. */
async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function startDisplay(scope) {
  const server = await start(scope, "Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1400x1100x24"]);
  let number = "";
  server.stdout.on("data", (text) => (number += text));
  await until("Xvfb to start", () => number.endsWith("\n"));
  return `:${number.trim()}`;
}

async function request(method, url, parameters) {
  const response = await fetch(url, { method, body: JSON.stringify(parameters), signal: AbortSignal.timeout(PATIENCE_MILLISECONDS) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${url}: ${value.error}: ${value.message}`);
  return value;
}

export async function webkit(scope) {
  const env = { DISPLAY: await startDisplay(scope), GDK_BACKEND: "x11", NO_AT_BRIDGE: "1" };
  const port = await freePort();
  await start(scope, "WebKitWebDriver", ["--host=127.0.0.1", `--port=${port}`], env);
  const driver = `http://127.0.0.1:${port}`;
  await until("WebKitWebDriver to start", () => request("GET", `${driver}/status`));
  const { sessionId, capabilities } = await request("POST", `${driver}/session`, { capabilities: {} });
  const send = (command, parameters = {}) => request("POST", `${driver}/session/${sessionId}/${command}`, parameters);
  return {
    version: capabilities.browserVersion,
    resize: (width, height) => send("window/rect", { width, height }),
    visit: (url) => send("url", { url }),
    execute: (script, args) => send("execute/sync", { script, args }),
    click: (id) => send(`element/${id}/click`),
    type: (id, text) => send(`element/${id}/value`, { text }),
    screenshot: () => request("GET", `${driver}/session/${sessionId}/screenshot`),
  };
}
