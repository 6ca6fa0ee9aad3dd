import { execFileSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { install } from "../tools/install.ts";
import { type Figures, measureInRounds, ours } from "./compare.ts";
import type { Measurement, Timing } from "./workers/measure.ts";

const bench = import.meta.dirname;
export const repository = resolve(bench, "../..");

const readPackage = (folder: string) =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** The peers and tools that the repository installs anyway. */
const rootPeers = [
  "oxc-transform",
  "esbuild",
  "react",
  "react-dom",
  "preact",
  "preact-render-to-string",
];
const rootTools = ["acorn", "parse5"];

export interface Settings extends Timing {
  /** The binary under test. */
  node: string;
  /** In lower case, what the names of the peers to measure start with. Undefined for all. */
  peers: string[] | undefined;
  /** A built checkout of native-jsx, whose loader is measured beside this one. */
  against: string | undefined;
  /** The larger of the two sizes between which scaling is measured. */
  megabytes: number;
}

/** A temporary project in which native-jsx and its peers are installed, and variants are run. */
export class Workspace {
  readonly folder = mkdtempSync(join(tmpdir(), "native-jsx-bench-"));
  readonly version: string;
  readonly peers: string[];
  readonly settings: Settings;

  constructor(settings: Settings) {
    this.settings = settings;
    process.on("exit", () => rmSync(this.folder, { recursive: true, force: true }));
    this.version = this.node(["-p", "process.versions.node"]).trim();
    install(bench);
    this.write("package.json", '{ "type": "module" }');
    const benchPeers = Object.keys(readPackage(bench).dependencies);
    // A copy, so that building the package anew cannot disturb a run.
    for (const path of ["package.json", "polyfill/dist"]) {
      const copy = join(this.folder, "node_modules/native-jsx", path);
      cpSync(join(repository, path), copy, { recursive: true });
    }
    this.#link("native-jsx/node_modules", join(repository, "node_modules"));
    for (const name of benchPeers) this.#link(name, join(bench, "node_modules", name));
    for (const name of [...rootPeers, ...rootTools]) {
      this.#link(name, join(repository, "node_modules", name));
    }
    this.peers = [...benchPeers, ...rootPeers].map(
      (name) => `${name} ${readPackage(join(this.folder, "node_modules", name)).version}`,
    );
    // Built ahead, so that no loader is present in a process that is measured.
    const command = join(repository, readPackage(repository).bin["native-jsx"]);
    const workers = [join(bench, "workers"), "--out-dir", join(this.folder, "workers")];
    execFileSync(process.execPath, [command, "build", ...workers], { stdio: "pipe" });
  }

  /** How many times to run what is run `usual` times by default. */
  rounds(usual: number): number {
    return Math.max(1, Math.round(usual * this.settings.effort));
  }

  /** Compares native-jsx with those of the other variants that were asked for. */
  compare<Variant extends string>(
    variants: readonly Variant[],
    usualRounds: number,
    measure: (variant: Variant) => Measurement,
  ): Figures {
    const { peers = [""] } = this.settings;
    const chosen = variants.filter(
      (name) => name === ours || peers.some((peer) => name.toLowerCase().startsWith(peer)),
    );
    return measureInRounds(chosen, this.rounds(usualRounds), measure);
  }

  write(name: string, content: string): string {
    const path = join(this.folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    return path;
  }

  /** Runs the Node under test, and gives what it printed. */
  node(args: string[], env: Record<string, string> = {}, cwd = this.folder): string {
    return execFileSync(this.settings.node, args, {
      cwd,
      env: { ...process.env, NODE_OPTIONS: "", NODE_ENV: "production", ...env },
      encoding: "utf8",
      stdio: "pipe",
      timeout: 300_000 * Math.max(1, this.settings.effort),
      maxBuffer: 2 ** 28,
    });
  }

  /** Runs workers/`name`.ts in a process of its own. */
  measure<Job>(name: string, job: Job): Measurement {
    const args = [job, this.settings].map((value) => JSON.stringify(value));
    return JSON.parse(this.node(["--expose-gc", `workers/${name}.js`, ...args]));
  }

  #link(name: string, target: string): void {
    const path = join(this.folder, "node_modules", name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(target, path, "junction");
  }
}
