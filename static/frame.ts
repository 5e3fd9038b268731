// Inside a frame that static/embed.ts made: asks the page around it for the height that the content needs.

const most = Number(new URLSearchParams(location.hash.slice(1)).get("most-height")) || 0;

/** What the frame could still grow by. The tree is fitted to that, so that shrinking the frame changes nothing. */
export function spareHeight(): number {
  return Math.max(0, most - innerHeight);
}

const heightOf = (selector: string): number => document.querySelector(selector)?.getBoundingClientRect().height ?? 0;

/** Without the height of a picture, it asks for all that it may have. */
export function askForHeight(picture: number | undefined): void {
  if (!most) return;
  const forTree = innerHeight - heightOf(".canvas") + (picture ?? most);
  const lines = [...document.querySelectorAll(".cm-line")].reduce((sum, line) => sum + line.getBoundingClientRect().height, 12);
  const beside = document.querySelector(".side")?.getBoundingClientRect().height ? innerHeight - heightOf(".editor") + lines : 0;
  // The message holds only a number, so any page may have it.
  parent.postMessage({ resolventHeight: Math.ceil(Math.min(most, Math.max(forTree, beside))) }, "*");
}
