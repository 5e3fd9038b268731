import { cpSync, mkdirSync, readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { app, button, expect, nodes, open, ready, test, write } from "./page";

test("after one visit the site works with no network", async ({ page, context }) => {
  await open(page);
  await page.evaluate(() => navigator.serviceWorker.ready);
  await context.setOffline(true);
  await open(page, { lesson: "append" });
  await expect(nodes(page, "success")).toHaveCount(3);
});

test("an update is taken whole or not at all", async ({ page }) => {
  const site = "target/site/updated";
  mkdirSync(site, { recursive: true });
  cpSync("dist", site, { recursive: true });
  await page.goto("/updated/");
  await page.evaluate(() => navigator.serviceWorker.ready);

  const old = readdirSync(site).find((name) => name.startsWith("app-"))?.slice(4, -3) ?? "";
  const upgrade = (name: string) => writeFileSync(`${site}/${name}`, readFileSync(`${site}/${name}`, "utf8").replaceAll(old, "next"));
  const loaded = async () => {
    await page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      while (installing && !["activated", "redundant"].includes(installing.state)) await new Promise((done) => setTimeout(done, 50));
    });
    await page.reload();
    await ready(page);
    return page.locator("script[src]").getAttribute("src");
  };
  // Half-way through an upload, the new page names a script that is not there yet.
  ["index.html", "service-worker.js"].forEach(upgrade);
  expect(await loaded()).toBe(`app-${old}.js`);
  renameSync(`${site}/app-${old}.js`, `${site}/app-next.js`);
  expect(await loaded()).toBe("app-next.js");
});

test("the single file works from disk, and asks for nothing", async ({ page }) => {
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  const address = pathToFileURL(resolve("dist/resolvent.html")).href;
  await page.goto(address);
  await write(page, "p(1).\np(2).", "p(X)");
  await expect(app(page)).toHaveAttribute("data-nodes", "3");
  await button(page, "Back").click();
  await expect(nodes(page, "success")).toHaveCount(1);
  expect(requests.filter((url) => !url.startsWith("data:"))).toEqual([address]);
});

test("the content security policy stops an injected script", async ({ page }) => {
  await open(page);
  const ran = await page.evaluate(() => {
    document.body.append(Object.assign(document.createElement("script"), { textContent: "document.title = 'ran'" }));
    return document.title === "ran";
  });
  expect(ran).toBe(false);
});
