// Runs in the page before its own scripts, and notes what WebDriver cannot report.

(() => {
  // In the tab's storage, so that a reload hides nothing.
  const report = (problem) => sessionStorage.setItem("test problems", `${sessionStorage.getItem("test problems") ?? ""}${problem}\n`);

  addEventListener("error", (event) => report(event.message));
  addEventListener("unhandledrejection", (event) => report(event.reason));

  // A notice may be gone by the end of the test.
  new MutationObserver(() => {
    const notices = document.querySelector('[aria-label="Notices"]')?.textContent ?? "";
    if (/crashed|failed/.test(notices)) report(notices);
    if (document.getElementById("broken")?.hidden === false) report("The page says that it is broken");
  }).observe(document, { subtree: true, childList: true, characterData: true, attributeFilter: ["hidden"] });

  const watched = (window.watched = { workers: 0, download: null });

  // Several workers, whatever the machine has.
  Object.defineProperty(navigator, "hardwareConcurrency", { value: 4 });
  window.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      watched.workers += 1;
      this.addEventListener("error", (event) => report(`In a worker: ${event.message}`));
    }
  };

  /** For a browser whose driver cannot save files: reads the next download instead. */
  watched.catchDownload = () => {
    watched.download = null;
    HTMLAnchorElement.prototype.click = async function () {
      delete HTMLAnchorElement.prototype.click;
      watched.download = await (await fetch(this.href)).text();
    };
  };
})();
