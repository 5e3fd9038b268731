// What is left when the WebAssembly has stopped for good: a page that says so and hands back the user's text.
import { text } from "./editor";

let wording: string[] = [];

function element<Name extends keyof HTMLElementTagNameMap>(name: Name, textContent = ""): HTMLElementTagNameMap[Name] {
  return Object.assign(document.createElement(name), { textContent });
}

function takeOver(error: unknown): void {
  // A panic or a lack of memory is a trap. Browsers name a stack overflow differently.
  const isFatal = error instanceof WebAssembly.RuntimeError || (error instanceof Error && /call stack|recursion/.test(error.message));
  if (!isFatal || document.querySelector(".crash")) return;
  const [title = "", about = "", reload = ""] = wording;
  const query = document.querySelector<HTMLInputElement>("#query")?.value;
  const kept = Object.assign(element("textarea", text() + (query ? `\n% ?- ${query}\n` : "")), { readOnly: true, ariaLabel: about });
  const page = Object.assign(element("div"), { className: "crash", role: "alert" });
  page.append(element("h1", title), element("p", about), kept, Object.assign(element("button", reload), { onclick: () => location.reload() }));
  kept.hidden = kept.value === "";
  document.body.replaceChildren(page);
  history.replaceState(null, "", `#${location.hash.slice(1)}&paused`);
}

/** The title, the explanation and the button, worded while the catalogue still works. */
export function guard(...texts: string[]): void {
  wording = texts;
}

addEventListener("error", (event) => takeOver(event.error));
addEventListener("unhandledrejection", (event) => takeOver(event.reason));
