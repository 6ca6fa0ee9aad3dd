import { readFileSync } from "node:fs";
import { join } from "node:path";
import { repository } from "../support/project.js";

/** The blocks of code on a page of the manual. */
export function examplesOn(page, language = "jsx") {
  const text = readFileSync(join(repository, "docs", page), "utf8");
  const blocks = [...text.matchAll(/```(\w*)\n(.*?)```/gs)];
  return blocks.filter(([, name]) => name === language).map(([, , code]) => code);
}

export const firstExample = (page) => examplesOn(page)[0];
