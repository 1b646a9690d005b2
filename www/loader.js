// Loads the module that the address needs, and the others after it. The build puts this into index.html.
//
// The modules' files are named by their contents and listed in that page, so two releases cannot meet.

/** @typedef {"player" | "app" | "engine"} Name */
/** @typedef {{ start: (unsaved?: string) => void }} Page */

/**
 * The build fills this in.
 * @type {Record<Name, { script: string, wasm: string }>}
 */
const MODULES = JSON.parse("{}");

/** Only a shortcut: the player makes way for the app by itself, on any address that it does not serve. */
const NEEDS_APP = /^#\/*(studio|solver|open|batch|library)\b/;

/** Follows the engine's bindings in each worker. The engine then takes the messages over. */
const START_WORKER = "\nonmessage = ({ data }) => wasm_bindgen({ module_or_path: data }).catch(reportError);";

const statusLine = /** @type {HTMLElement} */ (document.getElementById("status"));
const UNSUPPORTED = statusLine.textContent ?? "";
const UNREACHABLE = "A part of Calcrostic Studio could not be downloaded. Check the connection, and try again.";

/** @type {(file: string) => Promise<Response>} */
async function download(file) {
  const response = await fetch(file).catch(() => Promise.reject(new Error(UNREACHABLE)));
  // Some hosts answer for a missing file with their front page.
  if (response.ok && !response.headers.get("Content-Type")?.startsWith("text/html")) return response;
  throw new Error(`The site does not have the file ${file}. Reload the page: there may be a new release.`);
}

/** @type {(file: string) => Promise<WebAssembly.Module>} */
async function compile(file) {
  if (typeof WebAssembly !== "object") throw new Error(UNSUPPORTED);
  const response = await download(file);
  try {
    const canStream = response.headers.get("Content-Type") === "application/wasm";
    return await (canStream ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer()));
  } catch (error) {
    const isRefused = error instanceof WebAssembly.CompileError;
    throw new Error(isRefused ? `This browser cannot run the file ${file}, or it is damaged. ${UNSUPPORTED}` : UNREACHABLE);
  }
}

/** @type {(file: string) => Promise<string>} */
const readScript = async (file) => (await download(file)).text().catch(() => Promise.reject(new Error(UNREACHABLE)));

/**
 * Scripts run from memory. So a failed import can be tried again, and a new worker needs neither the network nor the
 * service worker, which WebKit bypasses for workers that start together.
 * @type {(source: string) => string}
 */
const addressOf = (source) => URL.createObjectURL(new Blob([source], { type: "text/javascript" }));

/** @type {(name: Name) => Promise<[string, WebAssembly.Module]>} */
const loadModule = (name) => Promise.all([readScript(MODULES[name].script), compile(MODULES[name].wasm)]);

/** @type {(name: Name) => Promise<Page>} */
async function loadPage(name) {
  const [source, module] = await loadModule(name);
  const bindings = await import(addressOf(source));
  await bindings.default({ module_or_path: module });
  return bindings;
}

/** @type {() => Promise<{ script: string, module: WebAssembly.Module }>} */
async function loadEngine() {
  const [source, module] = await loadModule("engine");
  return { script: addressOf(source + START_WORKER), module };
}

/**
 * Loads at the first call, and again after a failure.
 * @type {<T>(load: () => Promise<T>) => () => Promise<T>}
 */
function once(load) {
  /** @type {ReturnType<typeof load> | undefined} */
  let loading;
  return () =>
    (loading ??= load().catch((error) => {
      loading = undefined;
      throw error;
    }));
}

/** What src/ui/platform/loader.rs calls. */
const loader = {
  engine: once(loadEngine),
  app: once(() => loadPage("app")),
  // One after the other, since a hint is wanted sooner than another page.
  rest: () => loader.engine().then(loader.app),
};

statusLine.textContent = "Calcrostic Studio is loading…";
(NEEDS_APP.test(location.hash) ? loader.app() : loadPage("player")).then(
  (page) => {
    page.start();
    // What fails now is tried again when it is needed.
    loader.rest().catch(() => {});
  },
  (error) => {
    statusLine.setAttribute("role", "alert");
    statusLine.textContent = error.message;
  },
);
