import { readFileSync } from "node:fs";
import { join } from "node:path";
import { repository } from "../support/project.js";

/** The blocks of JSX on a page of the manual. */
export function examplesOn(page) {
  const text = readFileSync(join(repository, "docs", page), "utf8");
  return [...text.matchAll(/```jsx\n(.*?)```/gs)].map(([, code]) => code);
}

export const firstExample = (page) => examplesOn(page)[0];
