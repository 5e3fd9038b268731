import type { Page } from "@playwright/test";
import { atStep, cut, expect, nodes, open, test } from "./page";

const markup = (page: Page) => page.locator(".world").innerHTML();

test("stepping back and forth leaves the same elements as opening at that step", async ({ page }) => {
  await open(page, { lesson: "cut-and-negation", step: 0 });
  for (const key of ["End", "ArrowLeft", "ArrowLeft", "Home", ...Array<string>(7).fill("ArrowRight"), "ArrowLeft"]) await page.keyboard.press(key);
  await atStep(page, 6);
  const stepped = await markup(page);
  await open(page, { lesson: "cut-and-negation", step: 6 });
  await expect.poll(() => markup(page)).toBe(stepped);
});

test("a double click folds a node, and a click on its badge unfolds it", async ({ page }) => {
  await open(page, cut);
  await page.locator("[data-node='1']").dblclick();
  await expect(nodes(page)).toHaveCount(3);
  await page.keyboard.press("Escape");
  await page.locator(".badge").click();
  await expect(nodes(page)).toHaveCount(13);
});

test("markup in an atom is text in a box, a label and a spoken name", async ({ page }) => {
  const atom = `'"></tspan><image href=x>'`;
  await open(page, { program: `p(${atom}) :- q(${atom}).\nq(_).`, query: "p(X)" });
  await expect(nodes(page).nth(1)).toHaveText(`q(${atom})`);
  expect(await nodes(page).nth(1).getAttribute("aria-label")).toContain(`{X/${atom}}`);
  await expect(page.locator(".world :not(g, rect, path, text, tspan)")).toHaveCount(0);
});
