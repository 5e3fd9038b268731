// The release site in Chromium, beside Tau Prolog.
import { quantile, table } from "./report";
import { chromium, type Browser, type Page } from "@playwright/test";
import { buildSync } from "esbuild";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { setTimeout as setTimeoutFor } from "node:timers/promises";
import { gzipSync } from "node:zlib";

const TAU_MS = 20_000;
const RUNS_BESIDE_TAU = 3;
const HOMEWORK = "tests/data/homework";
const LAPTOP = { width: 1366, height: 768 };
const source = (program: string): string => readFileSync(`bench/${program}.pl`, "utf8");

async function visit(browser: Browser, fragment: string, viewport = { width: 1440, height: 900 }): Promise<Page> {
  const page = await browser.newPage({ viewport, serviceWorkers: "block" });
  await page.route("**/*", (route) => route.fulfill({ path: `dist${new URL(route.request().url()).pathname}` }));
  await page.goto(`http://localhost/index.html#${fragment}`);
  await page.waitForSelector("[data-state=ready]");
  return page;
}

/** From typing a query to the drawn tree, without the pause that typing waits for. Also the first change to the picture, the engine's part, and the longest task. */
function ask(page: Page, query?: string): Promise<{ ms: number; drawn: number; recording: number; longest: number; nodes: number }> {
  return page.evaluate(async (query) => {
    const [field, app] = [document.querySelector<HTMLInputElement>("#query"), document.querySelector<HTMLElement>("[data-state]")];
    if (!field || !app) throw new Error("the page has no query");
    const tasks = [0];
    new PerformanceObserver((list) => tasks.push(...list.getEntries().map((task) => task.duration))).observe({ type: "longtask" });
    field.value = query ?? `${field.value} `;
    const start = performance.now();
    field.dispatchEvent(new InputEvent("input", { bubbles: true }));
    await new Promise((resolve) => setTimeout(resolve));
    let drawn = Infinity;
    new MutationObserver((_, observer) => {
      observer.disconnect();
      if (app.offsetHeight > 0) drawn = performance.now() - start;
    }).observe(document.querySelector(".world") ?? app, { childList: true, subtree: true });
    await new Promise((resolve) => {
      new MutationObserver((_, observer) => {
        if (app.dataset.state !== "ready") return;
        observer.disconnect();
        resolve(app.offsetHeight);
      }).observe(app, { attributes: true });
      field.form?.requestSubmit();
    });
    const ms = performance.now() - start;
    await new Promise((resolve) => setTimeout(resolve, 100));
    return { ms, drawn: Math.min(drawn, ms), recording: Number(app.dataset.recordingMs), longest: Math.max(...tasks), nodes: Number(app.dataset.nodes) };
  }, query);
}

async function tau(browser: Browser, program: string, query: string): Promise<number[]> {
  const page = await browser.newPage();
  const contents = `
    import pl from "tau-prolog";
    globalThis.run = (program, query) => new Promise((resolve, error) => {
      const session = pl.create(1e9);
      session.consult(program, { error, success: () => session.query(query + ".", { error, success: () => {
        session.thread.debugger = true;
        const start = performance.now(), stop = () => resolve(performance.now() - start);
        const next = () => session.answer({ success: next, fail: stop, error });
        next();
      } }) });
    });`;
  const bundle = buildSync({ stdin: { contents, resolveDir: "." }, bundle: true, write: false, external: ["fs", "path", "os", "crypto", "child_process"] });
  await page.addScriptTag({ content: bundle.outputFiles[0]?.text });
  const times: number[] = [];
  // A run that is given up cannot be stopped, so none can follow it.
  while (times.length < RUNS_BESIDE_TAU && !times.includes(TAU_MS)) {
    const timed = page.evaluate<number>(`run(${JSON.stringify(program)}, ${JSON.stringify(query)})`);
    times.push(Math.min(TAU_MS, await Promise.race([timed, setTimeoutFor(TAU_MS + 500, TAU_MS, { ref: false })])));
  }
  await page.close();
  return times;
}

/** The script time of each of many moves, and the most elements that the document held. */
function move(page: Page, kind: string): Promise<{ times: number[]; elements: number }> {
  return page.evaluate(async (kind) => {
    const [slider, surface] = [document.querySelector<HTMLInputElement>("[type=range]"), document.querySelector(".surface")];
    if (!slider || !surface) throw new Error("the page has no tree");
    const [times, counts]: [number[], number[]] = [[], []];
    for (let index = 0; index < 100; index++) {
      await new Promise(requestAnimationFrame);
      const [start, sign] = [performance.now(), index % 20 < 10 ? 1 : -1];
      if (kind === "jump") {
        slider.value = String(Math.floor((((index + 1) * 0.618) % 1) * Number(slider.max)));
        slider.dispatchEvent(new InputEvent("input", { bubbles: true }));
      } else {
        const keys = { step: { key: "ArrowRight" }, pan: { key: sign > 0 ? "ArrowDown" : "ArrowUp", shiftKey: true }, zoom: { key: sign > 0 ? "-" : "+" } };
        surface.dispatchEvent(new KeyboardEvent("keydown", { bubbles: true, cancelable: true, ...keys[kind as keyof typeof keys] }));
      }
      // Yew renders in microtasks.
      for (let turn = 0; turn < 20; turn++) await Promise.resolve();
      times.push(performance.now() - start);
      counts.push(document.querySelectorAll("*").length);
    }
    return { times, elements: Math.max(...counts) };
  }, kind);
}

const withProgram = (browser: Browser, program: string, detail = "fit"): Promise<Page> =>
  visit(browser, `program=${encodeURIComponent(source(program))}&query=true&max-nodes=5000000&detail=${detail}`);

async function besideTau(browser: Browser): Promise<void> {
  const rows = [];
  for (const [program, query] of [["nrev", "run(120)"], ["queens", "queens(8,Qs)"], ["primes", "prime(2000,P)"], ["length", "run(1000,L)"]] as const) {
    const times = await tau(browser, source(program), query);
    const theirs = quantile(times, 0.5);
    // Each side starts cold in a page of its own, and has as many runs as the other.
    const page = await withProgram(browser, program);
    const runs = [await ask(page, query)];
    while (runs.length < times.length) runs.push(await ask(page));
    await page.close();
    const over = theirs === TAU_MS ? "over " : "";
    const ours = (["recording", "ms"] as const).map((part) => Math.max(1, quantile(runs.map((run) => run[part]), 0.5)));
    rows.push([`${program}: \`${query}\``, over ? `over ${TAU_MS / 1000} s` : theirs, ...ours.flatMap((ms) => [ms, `${over}${Math.round(theirs / ms)}`])]);
  }
  table("Recording in the page", ["Query", "Tau Prolog, ms", "Recorded in, ms", "Times faster", "Drawn in, ms", "Times faster"], rows);
}

/** The longest task while the tree is folded anew for a smaller window. */
async function refold(page: Page): Promise<number> {
  const tasks = await page.evaluateHandle(() => {
    const tasks = [0];
    new PerformanceObserver((list) => tasks.push(...list.getEntries().map((task) => task.duration))).observe({ type: "longtask" });
    return tasks;
  });
  await page.setViewportSize(LAPTOP);
  await page.waitForTimeout(500);
  await page.waitForSelector("[data-state=ready]");
  return Math.max(...(await tasks.jsonValue()));
}

async function largeTrees(browser: Browser): Promise<void> {
  const rows = [];
  for (const [program, query] of [["queens", "queens(10,Qs)"], ["length", "run(200000,L)"]] as const) {
    for (const detail of ["fit", "full"]) {
      const page = await withProgram(browser, program, detail);
      const [{ nodes, ms, longest }, moves] = [await ask(page, query), [] as Awaited<ReturnType<typeof move>>[]];
      const tasks = [longest, await refold(page)].map((ms) => ms || "under 50");
      for (const kind of ["jump", "step", "pan", "zoom"]) moves.push(await move(page, kind));
      rows.push([program, detail, nodes, ms, ...tasks, ...moves.map(({ times }) => quantile(times, 0.95)), Math.max(...moves.map(({ elements }) => elements))]);
      await page.close();
    }
  }
  const head = ["Program", "Detail", "Nodes", "Grown and folded in, ms", "Longest task, ms", "Longest on resizing, ms", "Jump, ms", "Step, ms", "Pan, ms", "Zoom, ms", "DOM elements"];
  table("A million nodes in the page", head, rows);
}

async function typingAndLoading(browser: Browser): Promise<void> {
  const typed: [string, number][] = [];
  for (const file of readdirSync("lessons").filter((file) => file.endsWith(".pl") && !readFileSync(`lessons/${file}`, "utf8").startsWith("% tool"))) {
    const page = await visit(browser, `lesson=${file.replace(".pl", "")}`);
    typed.push([file, quantile([await ask(page), await ask(page), await ask(page)].map((run) => run.ms), 0.5)]);
    await page.close();
  }
  const [slowest, ms] = typed.reduce((a, b) => (a[1] > b[1] ? a : b));
  const folded: [string, number, number, number][] = [];
  for (const file of readdirSync(HOMEWORK)) {
    const program = readFileSync(`${HOMEWORK}/${file}`, "utf8");
    const page = await visit(browser, `program=${encodeURIComponent(program)}&query=${encodeURIComponent(program.slice(2, program.indexOf("\n")))}`, LAPTOP);
    const runs = [await ask(page), await ask(page), await ask(page), await ask(page), await ask(page)];
    const median = (part: "nodes" | "drawn" | "ms"): number => quantile(runs.map((run) => run[part]), 0.5);
    folded.push([file, median("nodes"), median("drawn"), median("ms")]);
    await page.close();
  }
  table("Keystroke to folded tree", ["Program", "Nodes", "Drawn in, ms", "Search ended in, ms"], folded);
  const files = readdirSync("dist").filter((name) => !/^(resolvent(\.html|-site)|embed\.js)/.test(name));
  table("Typing and loading", ["What", "Figure"], [
    ["Keystroke to tree, the median example, ms", quantile(typed.map(([, ms]) => ms), 0.5)],
    [`Keystroke to tree, the slowest (${slowest}), ms`, ms],
    ["First download, gzipped, KB", files.reduce((sum, name) => sum + gzipSync(readFileSync(`dist/${name}`)).length, 0) / 1000],
  ]);
}

/** One bug for each homework program: the text that is replaced, and what takes its place. */
const BUGS: Record<string, [string, string]> = {
  colouring: ["A \\= B", "A \\= A"],
  factorial: ["N > 0, ", ""],
  family: ["sibling(P, Q)", "sibling(X, Q)"],
  fibonacci: ["A is N - 1", "A = N - 1"],
  flatten: ["concatenar([], L, L).", ""],
  grammar: ["adjective(A), noun(N)", "noun(N), adjective(A)"],
  hanoi: ["N > 0,", ""],
  passed_all: ["mark(S, Subject, M), M >= 5", "M >= 5, mark(S, Subject, M)"],
  permutations: ["permutacion(Cola,", "permutacion(Resultado,"],
  queens: ["safe([]).", ""],
  quicksort: ["X > P", "P > X"],
  routes: ["\\+ member(Town, Seen),", ""],
  triples: ["from(K, M)", "from(N, M)"],
};

async function explanations(browser: Browser): Promise<void> {
  const rows = [];
  for (const [name, [right, wrong]] of Object.entries(BUGS)) {
    const program = readFileSync(`${HOMEWORK}/${name}.pl`, "utf8").replace(right, () => wrong);
    const link = `program=${encodeURIComponent(program)}&query=${encodeURIComponent(program.slice(2, program.indexOf("\n")))}`;
    const row: (string | number)[] = [];
    let longest = 0;
    for (const view of ["tree", "why"]) {
      const page = await visit(browser, `${link}&view=${view}`, LAPTOP);
      const runs = [await ask(page), await ask(page), await ask(page)];
      row.push(quantile(runs.map((run) => run.ms), 0.5));
      longest = Math.max(longest, quantile(runs.map((run) => run.longest), 0.5));
      if (view === "why") row.unshift((await page.locator(".diagnosis [data-code]").evaluateAll((all) => all[0]?.getAttribute("data-code"))) ?? "none");
      await page.close();
    }
    rows.push([`${name}.pl`, ...row, longest || "under 50"]);
  }
  table("Keystroke to explanation", ["Program, with a bug", "Finding", "Tree and cause, ms", "With the fragment, ms", "Longest task, ms"], rows);
}

const alone = { why: explanations, tau: besideTau };

/** With `only`, just the table of that part. */
export async function inTheBrowser(only?: keyof typeof alone): Promise<void> {
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? ["/usr/bin/chromium"].find(existsSync) });
  // Tau Prolog goes last: the gigabytes that it leaves would be freed during what follows.
  for (const part of only ? [alone[only]] : [largeTrees, typingAndLoading, explanations, besideTau]) await part(browser);
  await browser.close();
}
