// The command line's time and memory, with those of an empty run taken off.
import { quantile, table } from "./report";
import { spawnSync } from "node:child_process";

const RUNS = 7;

type Measured = { nodes: number; ms: number; bytes: number };

function once(program: string, query: string, search: string): Measured {
  const command = ["target/release/resolvent", "tree", `bench/${program}.pl`, "--query", query, "--search", search];
  const start = performance.now();
  const done = spawnSync("/usr/bin/time", ["-f", "%M", ...command, "--max-nodes", "20000000", "--format", "summary"], { encoding: "utf8", maxBuffer: 1 << 28 });
  const ms = performance.now() - start;
  const report = JSON.parse(done.stdout) as { outcome: string; counts: { nodes: number } };
  if (report.outcome !== "complete") throw new Error(`${query} stopped early`);
  return { nodes: report.counts.nodes, ms, bytes: 1024 * Number(done.stderr.trim().split("\n").pop()) };
}

function record(program: string, query: string, search = "dfs"): Measured {
  const best = (query: string): Measured => Array.from({ length: RUNS }, () => once(program, query, search)).reduce((a, b) => (a.ms < b.ms ? a : b));
  const [empty, full] = [best("true"), best(query)];
  return { nodes: full.nodes, ms: full.ms - empty.ms, bytes: full.bytes - empty.bytes };
}

function swipl(program: string, query: string): number {
  const goal = `statistics(cputime, T0), (${query}, fail ; true), statistics(cputime, T1), T is 1000 * (T1 - T0), write(T)`;
  const run = (): number => Number(spawnSync("swipl", ["-q", "-g", goal, "-t", "halt", `bench/${program}.pl`], { encoding: "utf8" }).stdout);
  return quantile(Array.from({ length: RUNS }, run), 0);
}

export function native(): void {
  const large = [
    ["nrev", "run(1400)", "run(443)"],
    ["queens", "queens(10,Qs)", "queens(8,Qs)"],
    ["primes", "prime(20000,P)", "prime(4000,P)"],
    ["length", "run(200000,L)", "run(20000,L)"],
  ] as const;
  table("Recording natively", ["Query", "Nodes", "ms", "SWI-Prolog, ms", "Ratio"], large.map(([program, query]) => {
    const [ours, theirs] = [record(program, query), swipl(program, query)];
    return [`${program}: \`${query}\``, ours.nodes, ours.ms, theirs, ours.ms / theirs];
  }));
  const constrained = [["money", "money(L)", 300], ["fd_queens", "once(queens(30,Qs))", 5], ["sudoku", "once(sudoku(Rows))", 3]] as const;
  table("Constraints", ["Query", "Nodes", "ms", "SWI-Prolog, ms", "Times faster"], constrained.map(([program, query, rounds]) => {
    const repeated = `between(1,${rounds},_), ${query}, fail`;
    const [ours, theirs] = [record(program, repeated), swipl(program, repeated)];
    return [`${program}: \`${query}\``, Math.round(ours.nodes / rounds), ours.ms / rounds, theirs / rounds, theirs / ours.ms];
  }));
  table("Growth with size", ["Program", "Search", "Nodes, small and large", "ns a node", "Bytes a node"], [...large, ["fan", "fan(10,33000)", "fan(10,3300)"] as const, ["stem", "stem(33000,300,1000)", "stem(3300,100,300)"] as const].flatMap(([program, query, smaller]) =>
    (["fan", "stem"].includes(program) ? ["dfs", "bfs", "iddfs"] : ["dfs", "bfs"]).map((search) => {
      const both = (value: (run: Measured) => number): string => runs.map((run) => Math.round(value(run)).toLocaleString("en")).join(" and ");
      const runs = [record(program, smaller, search), record(program, query, search)];
      return [program, search, both((run) => run.nodes), both((run) => (1e6 * run.ms) / run.nodes), both((run) => run.bytes / run.nodes)];
    }),
  ));
}
