// embed.js in real reveal.js slides, whose plugins rewrite code blocks.
import { cpSync, writeFileSync } from "node:fs";
import { expect, test } from "../browser/page";

test("a marked block of a slide becomes a tree when the slide is shown", async ({ page }, info) => {
  cpSync("tests/tools/node_modules/reveal.js/dist", "target/site/reveal", { recursive: true });
  writeFileSync(
    "target/site/slides.html",
    `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="stylesheet" href="reveal/reveal.css"><link rel="stylesheet" href="reveal/theme/white.css">
    <div class="reveal"><div class="slides"><section>One</section><section>Two</section><section>Three</section><section>Four</section>
      <section><h3>Lists</h3><pre><code class="language-prolog resolvent" data-trim data-line-numbers data-query="in(X, [a,b])">
        in(X, [X|_]). % here
        in(X, [_|T]) :- in(X, T).
      </code></pre></section></div></div>
    <script src="reveal/reveal.js"></script><script src="reveal/plugin/highlight.js"></script>
    <script>Reveal.initialize({ transition: "none", plugins: [RevealHighlight] })</script><script src="logic/resolvent/embed.js"></script>`,
  );
  await page.goto("/slides.html");
  await expect(page.locator(".reveal.ready")).toBeVisible();
  await expect(page.locator("iframe")).toHaveCount(0);
  await page.keyboard.press("End");
  await expect(page.frameLocator("iframe").locator(".answers li")).toHaveText(["X = a", "X = b"]);
  await expect(page.locator("pre")).toBeHidden();
  await expect(page.locator("iframe")).toBeInViewport({ ratio: 1 });
  await page.screenshot({ path: info.outputPath("slide.png") });
});
