import { readdir, readFile } from "node:fs/promises";
import { compile, type RunOptions, run } from "@mdx-js/mdx";
import type { Element } from "native-jsx";
import * as runtime from "native-jsx/jsx-runtime";

/** What a file in posts/ exports, and its name. */
export interface Post {
  slug: string;
  title: string;
  date: Date;
  default(props: { components: object }): Element;
}

const folder = new URL("posts/", import.meta.url);

async function readPost(name: string): Promise<Post> {
  const path = new URL(name, folder);
  // MDX's `evaluate` would do both steps, but takes the fragment's tag, "", for a missing one.
  const code = await compile(
    { path, value: await readFile(path) },
    { outputFormat: "function-body" },
  );
  const exports = await run(code, { ...runtime, baseUrl: path } as unknown as RunOptions);
  return { ...(exports as unknown as Post), slug: name.replace(/\.mdx$/, "") };
}

const names = (await readdir(folder)).filter((name) => name.endsWith(".mdx"));

/** The newest comes first. */
export const posts = (await Promise.all(names.map(readPost))).sort((a, b) => +b.date - +a.date);
