// Says why the page cannot start. It runs before anything else, inline, and uses nothing that an old browser lacks.

export type Reason = "wasm" | "browser" | "file";

declare global {
  interface Window {
    /** Set once something that the page needs has failed. */
    hasFailedToStart?: boolean;
    cannotStart(reason: Reason, detail: string): void;
  }
}

let shown: { reason: Reason | "none"; detail: string } = { reason: "none", detail: "" };

function all(selector: string): HTMLElement[] {
  return Array.prototype.slice.call(document.querySelectorAll(selector)) as HTMLElement[];
}

function show(): void {
  const asked = /[#&]lang=(\w+)/.exec(location.hash);
  const own = all(`#startup > [lang="${((asked && asked[1]) || navigator.language).slice(0, 2)}"]`)[0];
  all("#startup > [lang]").forEach((part) => (part.hidden = own ? part !== own : part.lang !== "en"));
  all("#startup [data-reason]").forEach((line) => (line.hidden = line.getAttribute("data-reason") !== shown.reason));
  all("#startup-detail").forEach((line) => (line.textContent = shown.detail));
}

window.cannotStart = (reason, detail) => {
  // The first failure is the cause of the others.
  if (window.hasFailedToStart) return;
  window.hasFailedToStart = true;
  shown = { reason, detail };
  show();
};

// A file that fails tells only its own element, so this listens on the way down to it.
addEventListener(
  "error",
  (event) => {
    const element = event.target as Partial<HTMLScriptElement & HTMLLinkElement>;
    if (element.tagName === "SCRIPT" || element.rel === "stylesheet") window.cannotStart("file", element.src || element.href || "");
    else if (event.message && document.getElementById("startup")) window.cannotStart("browser", event.message);
  },
  true,
);
addEventListener("DOMContentLoaded", show);
if (typeof WebAssembly !== "object") window.cannotStart("wasm", "");
// The last to come of what the page needs. All the browsers in package.json have it.
else if (typeof HTMLDialogElement !== "function") window.cannotStart("browser", "");
