// Starts the page's own WebAssembly module once more, which here finds itself in a worker and waits for jobs.

self.onmessage = (/** @type {MessageEvent<[string, WebAssembly.Module]>} */ { data: [bindings, module] }) => {
  import(bindings).then(({ default: start }) => start({ module_or_path: module })).catch(reportError);
};
