// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source text
/** Generated classes are compiled by tsc and by the loader, and must record the same metadata. */
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createProject, repository, run, writeFiles } from "../support/project.js";

const declarations = `
  class Local {}
  interface Shape { sides: number; area(): number; on: (a: 1) => void }
  interface Callable { name: string
    (a: 1): void }
  enum Count { One, Two = 2 }
  enum Word { A = "a", B = \`b\`, C = A }
  enum Mixed { One = 1, A = "a" }
  const enum Inlined { A = "a" }
  namespace Inner { export type Id = number; export class Local {} export enum Word { One } }
  type Maybe<T> = T | null;
  type Brand<T, Name> = T & { brand: Name };
  type Default<T = string, U extends T = T> = U | null;
  interface AlsoCallable extends Shape, Callable {}
  enum Merged { One = 1 << 0, Two = Merged.One | 2 } enum Merged { A = ("a") + One }
  namespace Outer.Middle { export type Id = string; export enum Word { A = "a" } }
  import Id = Outer.Middle.Id;
  const sizes = ["s", \`m\`, Word.A] as const, unused = 1;
  const steps = [-1, .5] as const
  const roles = { admin: "a", "a-b": "b" } as const satisfies object;
  const codes = { 404: true, 500: false };
  const limit = 3;
  const text = "a"; enum Computed { A = text, B = Word.B } const enum Copied { A = Word.A }
  const Mixin = class Mixed {}; type Mixin = InstanceType<typeof Mixin>;
  const Schema = () => {}; type Schema = string;`;

const atoms = [
  ...["string", "number", "boolean", "bigint", "symbol", "object", "any", "unknown", "never"],
  ...["void", "undefined", "null", "'a'", "1", "-1", "2n", "true", "`a${string}`", "{ a: 1 }"],
  ...["{ (): void }", "[1, 2]", "string[]", "readonly Local[]", "Array<Map<1, 2>>", "Function"],
  ...[
    "ReadonlyArray<1>",
    "(() => void)",
    "(new () => Local)",
    "(<T>(a: T) => T)",
    "Object",
    "Date",
  ],
  ...["Promise<1>", "Record<string, 1>", "Map<string, Set<1>>", "Uppercase<'a'>", "Local", "Shape"],
  ...["Callable", "Count", "Word", "Mixed", "Inlined", "Mixed.A", "Mixed.One", "Inner.Id"],
  ...["Inner.Local", "Inner.Word", "Maybe<string>", "Brand<string, 'id'>"],
  ...["AlsoCallable", "Merged", "Merged.Two", "Merged.A", "Outer.Middle.Word", "Id", "Schema"],
  ...["Default", "Default<1>", "NonNullable<1 | null>", "Readonly<1[]>", ".5", "typeof limit"],
  ...["(typeof sizes)[number]", "(typeof steps)[number]", "typeof sizes", "keyof typeof codes"],
  ...["(typeof roles)[keyof typeof roles]", "(typeof codes)[keyof typeof codes]"],
  ...["keyof typeof roles", "keyof typeof Count", "(typeof Count)[keyof typeof Count]"],
];
const atom = fc.constantFrom(...atoms);

/** In an alias, the checker decides. It merges equal members, and works out conditional types. */
const aliased = fc.oneof(
  atom,
  fc
    .tuple(atom, fc.constantFrom("null", "undefined", "'b'", "3", "Shape", "never"))
    .map((pair) => pair.join(" | ")),
  fc.constantFrom("string", "number", "Local", "1 | 2").map((type) => `(${type}) & { brand: 1 }`),
);
const aliasCount = 150;
const aliases = [...atoms, ...fc.sample(aliased, { seed: 262, numRuns: aliasCount })]
  .map((type, index) => `type Alias${index} = ${type}`)
  .join("\n");
const alias = fc.nat(atoms.length + aliasCount - 1).map((index) => `Alias${index}`);

const simple = fc.oneof(atom, alias, fc.constantFrom("S", "U", "Computed", "Copied", "Mixin"));
const type = fc.oneof(
  { arbitrary: simple, weight: 3 },
  fc.tuple(simple, fc.constantFrom("null", "undefined")).map((pair) => pair.join(" | ")),
  fc.tuple(simple, fc.constantFrom(" | ", " & "), simple).map((parts) => parts.join("")),
  fc.tuple(simple, simple).map(([a, b]) => `S extends "a" ? ${a} : ${b}`),
  fc.constantFrom("keyof Shape", "typeof Local", "Shape['sides']", "(a: 1) => a is 1", "| 1 | 2"),
);

const member = fc
  .tuple(fc.nat(12), type, type, fc.constantFrom(";", ""))
  .map(([shape, a, b, end]) =>
    [
      `@mark name!: ${a}${end}`,
      `@mark() @mark static readonly name?: ${a}${end}`,
      `@mark name = 1${end}`,
      `@mark declare ["name"]: ${a}${end}`,
      `@mark abstract name: ${a}${end}`,
      `@mark name(this: Local, a: ${a}, b = new Map<1, 2>(), { c }: { c: 1 }, d?: ${b}): ${b} { throw 0 }`,
      `@mark async name(...rest: (${a})[]) {}`,
      `static async name<V extends number>(@mark a: V, ...rest: Array<${a}>) {}`,
      `@mark name(a: unknown): ${end ? "asserts a" : "a is 1"} { throw 0 }`,
      `@mark get name(): ${a} { throw 0 }`,
      `@mark get name() { throw 0 } set name(value: ${a}) {}`,
      `get name(): ${a} { throw 0 } @mark set name(value) {}`,
      `@mark accessor name!: ${a}${end}`,
    ].at(shape),
  );

const generated = fc
  .sample(fc.tuple(fc.array(member, { minLength: 8, maxLength: 8 }), type, fc.nat(2)), {
    seed: 262,
    numRuns: 150,
  })
  .map(([members, parameter, shape], index) => {
    const body = members.map((text, at) => text.replaceAll("name", `m${index}_${at}`));
    const constructors = [
      "",
      `constructor(a: 1); constructor(private readonly a: ${parameter}) {}`,
      `constructor(@mark a: ${parameter}) {}`,
    ];
    return `${shape < 2 ? "@mark " : ""}abstract class C${index}<S extends string, U> {
      ${body.join("\n")}
      ${constructors[shape]} }`;
  });

const oddities = `
  namespace Split { export type Id = number } namespace Split { class A { @mark split!: Id } }
  declare global { type Everywhere = string } export {}
  function make<Local extends string>(): void { class A { @mark inFunction!: Local } } make();
  (<Local extends 1,>() => { class A { @mark inArrow!: Local } })();
  class Odd {
    @mark class
    next: number
    @mark global!: Everywhere
    @mark glued: Map<string, Set<1>>=new Map
    @mark async *generator() {}
    @mark readonlyRest(...rest: readonly string[]) {}
    @mark compares(a = 1 < 2, b: string = "", c = 3 > (2), d = <T extends 1, U>(e: T) => e, f?: 1) {}
  }`;

const program = `(Reflect as any).metadata = (key: string, value: any) => (target: any, name?: string) => {
    console.log(name ?? target.name, key, [value].flat().map((type) => type?.name).join())
  };
  const mark: any = (...args: unknown[]) => args.length ? undefined : () => {};
  ${declarations}\n${aliases}\n${generated.join("\n")}\n${oddities}`;

const options = (more) =>
  JSON.stringify({
    compilerOptions: {
      target: "es2022",
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
      ...more,
    },
  });
const register = ["--import", "native-jsx/register"];

// The installed TypeScript is strict unless it is told otherwise.
test.each([false, undefined])("the metadata is that of tsc, with strict %s", async (strict) => {
  const files = {
    "main.ts": program,
    "tsconfig.json": options({ strict, outDir: "out", noCheck: true }),
  };
  const cwd = createProject(files, ["typescript"]);
  await run(join(repository, "node_modules/.bin/tsc"), [], { cwd });
  const [theirs, ours] = await Promise.all([
    run(process.execPath, ["out/main.js"], { cwd }),
    run(process.execPath, [...register, "main.ts"], { cwd }),
  ]);
  expect([theirs.stderr, ours.stderr]).toEqual(["", ""]);
  // Static members are decorated in another order.
  const [expected, lines] = [theirs, ours].map(({ stdout }) => stdout.split("\n").sort());
  expect(expected.length).toBeGreaterThan(2000);
  const sourceOf = (line) => program.split("\n").find((each) => each.includes(line.split(" ")[0]));
  const differences = lines.flatMap((line, index) =>
    line === expected[index] ? [] : `${sourceOf(line)?.trim()}: ${line}, not ${expected[index]}`,
  );
  expect(differences).toEqual([]);
  expect(lines).toHaveLength(expected.length);
});

const imports = {
  "tsconfig.json": options({ paths: { "@/*": ["./src/*"] } }),
  "node_modules/@types/only/index.d.ts": "export interface Job {}",
  "node_modules/declared/package.json": '{ "main": "", "types": "index.d.ts" }',
  "node_modules/declared/index.d.ts": "export interface Style {}",
  "node_modules/mapped/package.json": '{ "exports": { ".": { "types": "./index.d.ts" } } }',
  "node_modules/mapped/index.d.ts": "export interface Mapped {}",
  "src/local.d.ts": "export interface Row {}",
  "src/shape.ts": "export default interface Shape {}",
  "src/real.ts": `export default class Main {}; export class Service {}; export interface Options {}
    export enum Role { A = "a" }; export enum Level { Low }; export enum Mixed { A = "a", B = 1 }`,
  "src/main.ts": `import { Job } from "only"; import * as css from "declared"; import { Mapped } from "mapped";
    import { Row } from "./local"; import Shape from "./shape.js"; import { Ambient } from "ambient";
    import Main, { Service as Renamed, Options, Role, Level, Mixed } from "@/real"; import * as real from "./real";
    import type { Service } from "./real"; import { EventEmitter } from "node:events";
    (Reflect as any).metadata = (_: string, types: any[]) => () => console.log(types.map((type) => type.name).join());
    const mark: any = () => {};
    @mark class A { constructor(a: Job, b: css.Style, c: Mapped, d: Row, e: Shape, f: Ambient, g: Options, h: Service) {} }
    @mark class B { constructor(a: Main, b: Renamed, c: real.Service, d: Role, e: Level, f: Mixed, g: Role.A, h: EventEmitter) {} }`,
};
const printed = `${Array(8).fill("Object")}\nMain,Service,Service,String,Number,Object,String,EventEmitter\n`;

test.each(["module", "commonjs", undefined])(
  "no imported type stops a program, with the type %s",
  async (type) => {
    const cwd = createProject({ ...imports, "package.json": JSON.stringify({ type }) });
    const outputOf = async (...args) => {
      const { stdout, stderr } = await run(process.execPath, ["--no-warnings", ...args], { cwd });
      return stdout + stderr;
    };
    expect(await outputOf(...register, "src/main.ts")).toBe(printed);
    await outputOf(join(repository, "polyfill/dist/cli/main.js"), "build", "src", "-d", "out");
    expect(await outputOf("out/main.js")).toBe(printed);
  },
);

test("a file with decorators may have its own Array and Object", async () => {
  const main = `const Array = 1, Object = 2, globalThis = 3; class Row {}
    (Reflect as any).metadata = (_: string, type: any) => () => console.log(type.name);
    class A { @((() => {}) as any) row!: Row }`;
  const cwd = createProject({ "tsconfig.json": options(), "main.ts": main });
  expect((await run(process.execPath, [...register, "main.ts"], { cwd })).stdout).toBe("Row\n");
});

test("a cached file notices that a type has become a class", async () => {
  const main = `import { Row } from "./row";
    (Reflect as any).metadata = (_: string, type: any) => () => console.log(type.name);
    class A { @((() => {}) as any) row!: Row }`;
  const cwd = createProject({
    "tsconfig.json": options(),
    "main.ts": main,
    "row.d.ts": "export interface Row {}",
  });
  const start = async () => (await run(process.execPath, [...register, "main.ts"], { cwd })).stdout;
  expect(await start()).toBe("Object\n");
  writeFiles(cwd, { "row.ts": "export class Row {}" });
  expect(await start()).toBe("Row\n");
});
