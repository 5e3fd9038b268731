// Reading a printed PDF back: its text, and pictures of its pages.
import { execFileSync } from "node:child_process";
import { expect } from "./page";

export interface Sheet {
  text: string;
  /** The share of the page that is not white. */
  ink: number;
  /** In points, of the smallest word. */
  smallest: number;
}

const run = (command: string, ...flags: string[]): Buffer => execFileSync(command, flags, { maxBuffer: 1 << 28 });

/** It also leaves a picture of each page beside the file, and fails if a word runs off its page. */
export function sheets(path: string): Sheet[] {
  run("pdftoppm", "-png", "-r", "60", path, path.replace(".pdf", ""));
  const pages = run("pdftotext", "-bbox", path, "-").toString().split("<page ").slice(1);
  return pages.map((page, index) => {
    const only = ["-f", `${index + 1}`, "-l", `${index + 1}`];
    const pixels = run("pdftoppm", "-gray", "-r", "60", ...only, path);
    const [width = 0, height = 0] = /width="(.*?)" height="(.*?)"/.exec(page)?.slice(1).map(Number) ?? [];
    const words = [...page.matchAll(/xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(\w{2,}.*?)</g)].map((word) => word.slice(1, 5).map(Number));
    expect(words.filter(([left = 0, , right = 0, bottom = 0]) => left < 0 || right > width || bottom > height)).toEqual([]);
    return {
      text: run("pdftotext", "-raw", ...only, path, "-").toString().replaceAll(/\s+/g, " "),
      ink: pixels.filter((grey) => grey < 200).length / pixels.length,
      smallest: Math.min(...words.map(([, top = 0, , bottom = 0]) => (bottom - top) / 1.32)),
    };
  });
}
