import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, expect } from "vitest";
import { repository, run, writeFiles } from "../support/project.js";

/** The supported releases, each with the packages that stand in for those of the repository. */
export const releases = [
  ["React 19 and Preact 11", {}],
  ["React 18 and Preact 10", { react: "react18", "react-dom": "react-dom18", preact: "preact10" }],
];

export const modes = ["development", "production"];

function packagesIn(folder) {
  const modules = join(folder, "node_modules");
  const inScope = (scope) => readdirSync(join(modules, scope)).map((name) => `${scope}/${name}`);
  return readdirSync(modules)
    .flatMap((name) => (name.startsWith("@") ? inScope(name) : name))
    .map((name) => [name, join(modules, name)])
    .filter(([, path]) => existsSync(join(path, "package.json")));
}

const manifestOf = (path) => JSON.parse(readFileSync(join(path, "package.json")));

function usesReact(path) {
  const { name, peerDependencies = {} } = manifestOf(path);
  return [name, ...Object.keys(peerDependencies)].some((each) => /^p?react$/.test(each));
}

/** A linked package would find the repository's React, so whatever uses React is copied. */
function install(root, standIns, { folders = [], copied = [] }) {
  const packages = new Map([repository, import.meta.dirname, ...folders].flatMap(packagesIn));
  for (const [name, standIn] of Object.entries(standIns)) packages.set(name, packages.get(standIn));
  for (const [name, path] of packages) {
    const target = join(root, "node_modules", name);
    mkdirSync(dirname(target), { recursive: true });
    // Next.js is large, and only one test needs it.
    const isCopied =
      (name !== "next" && usesReact(path)) || copied.some((each) => name.startsWith(each));
    if (isCopied) cpSync(path, target, { recursive: true });
    else symlinkSync(path, target, "junction");
  }
  for (const path of ["package.json", "polyfill/dist"]) {
    const target = join(root, "node_modules/native-jsx", path);
    cpSync(join(repository, path), target, { recursive: true });
  }
}

/**
 * Installs native-jsx and every library for the tests around the call. Gives a function that makes
 * a project in which they resolve, from `files` and a copy of `folder`.
 */
export function useInstall(standIns, options = {}) {
  let root;
  beforeAll(() => {
    root = realpathSync(mkdtempSync(join(tmpdir(), "native-jsx-")));
    install(root, standIns, options);
  });
  afterAll(() => rmSync(root, { recursive: true, force: true }));

  return function createProject(files, folder) {
    const project = mkdtempSync(join(root, "project-"));
    writeFiles(project, { "package.json": '{ "type": "module" }' });
    if (folder) cpSync(join(import.meta.dirname, folder), project, { recursive: true });
    writeFiles(project, files);
    return project;
  };
}

export const toolchains = join(import.meta.dirname, "toolchains");

/** Likewise, with the tools in `toolchains`. Packages whose names start as in `copied` are no links. */
export function useToolchains(standIns = {}, copied = []) {
  return useInstall(standIns, { folders: [toolchains], copied });
}

/** Writes over the old text. Were the file emptied first, a dev server might read it so. */
export function edit(root, name, from, to) {
  const source = readFileSync(join(root, name), "utf8");
  expect(source).toContain(from);
  const padded = to.padEnd(from.length);
  writeFileSync(join(root, name), source.replace(from, padded), { flag: "r+" });
}

export function node(cwd, args, mode = "development") {
  return run(process.execPath, args, { cwd, env: { NODE_ENV: mode } });
}

export const withSwitch = ["--import", "native-jsx/react/register"];
