import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { repository, writeFiles } from "../support/project.js";
import { components, imports } from "./components.js";
import { plugins, Session } from "./editor-session.js";
import { exactCases } from "./exact-cases.js";
import { inferenceCases } from "./inference-cases.js";
import { sharedCases } from "./shared-cases.js";
import { check, latest, tsconfig } from "./support.js";

const cases = Object.fromEntries(
  Object.entries({ ...sharedCases, ...exactCases, ...inferenceCases }).map(([name, code]) => [
    `cases/${name}.tsx`,
    imports + code,
  ]),
);

const files = {
  "package.json": '{ "type": "module" }',
  "tsconfig.json": tsconfig(
    { plugins },
    { exclude: ["outside"], references: [{ path: "outside/lib" }] },
  ),
  ...cases,
  "cases/common.tsx": components,
  "main.tsx": "",
  "plain.ts": "",
  "ui.tsx": `export const home = <a href="/" data-n={1} />;
export function Chip(props: {
  /** How large it is. */
  size: "s" | "l";
  /** @deprecated */
  tone?: string;
}) { return <span class={props.size} />; }
declare module "native-jsx/jsx-runtime" {
  namespace JSX { interface IntrinsicElements { pod: { image: string } } }
}`,
  "outside/late.tsx": "export const late = <time />;",
  "outside/lib/tsconfig.json": tsconfig({
    composite: true,
    outDir: "out",
    jsx: "react",
    jsxImportSource: undefined,
    strict: false,
  }),
  "outside/lib/classic.tsx": "declare const React: any;\nexport const classic = <a />;",
};

const ui = 'import { Chip, home } from "./ui.js";\n';

/** What an editor does with the TypeScript in the folder `compiler`. */
export function editorSuite(compiler) {
  let directory;
  let editor;

  // One server for all tests, as it takes long to start and must in any case outlast many edits.
  beforeAll(async () => {
    directory = realpathSync(mkdtempSync(join(tmpdir(), "native jsx é-")));
    writeFiles(directory, files);
    mkdirSync(join(directory, "node_modules"));
    symlinkSync(repository, join(directory, "node_modules/native-jsx"), "junction");
    // tsserver looks for plugins from its real place.
    const installed = join(directory, "node_modules/typescript");
    if (compiler === latest) symlinkSync(compiler, installed, "junction");
    else cpSync(compiler, installed, { recursive: true });
    editor = await Session.start(directory, compiler);
  });

  afterAll(async () => {
    await editor.client.stop();
    rmSync(directory, { recursive: true });
    expect(editor.client.log.filter((line) => line.startsWith("native-jsx"))).toEqual([]);
  });

  const type = (text, name) => editor.type(text, name);
  const hover = async (text, name) => (await type(text, name)).hover();
  const labels = async (text, name) => (await type(text, name)).labels();

  test("shows the errors of check, word for word and at the same places", async () => {
    const names = Object.keys(cases);
    for (const name of names) await editor.client.write(name, cases[name]);
    const printed = (await check(directory)).stdout.trimEnd().split(/\n(?=\S)/);
    expect(printed.length).toBeGreaterThan(40);
    const format = (name, { range: { start }, code, message }) =>
      `${name}(${start.line + 1},${start.character + 1}): error TS${code}: ${message}`;
    const shown = async () => {
      const lists = names.map(async (name) =>
        (await editor.errors(name)).map((one) => format(name, one)),
      );
      return (await Promise.all(lists)).flat();
    };
    // Before version 7, the order within a union depends on which file was checked first.
    const view = (list) =>
      list.map((text) => (compiler === latest ? text : text.replace(/(TS\d+).*/s, "$1"))).sort();
    await editor.expect(async () => view(await shown())).toEqual(view(printed));
    for (const name of names) await editor.client.close(name);
  });

  test("underlines what was written, as the user types", async () => {
    await type(
      `${ui}<Chip size="xl" />;\n<Chip />;\n<Gone.Away />;\nconst n: number = <p>\n😀 {home.title}</p>;`,
    );
    await editor.expectErrors(["2322 size", "2345 Chip", "2304 Gone", "2322 n", "2339 title"]);
    await type(
      `${ui}const f = (n: number) => n;\r\nf(<p>a</p>);\r\n<Chip size="s">text </Chip>;\r\n<pod image="a" x:y />;`,
    );
    await editor.expectErrors(["2345 <p>a</p>", "2353 text", "2353 x:y"]);
    const start = { line: 2, character: 2 };
    await editor.client.change("main.tsx", {
      range: { start, end: { ...start, character: 10 } },
      text: "1",
    });
    await editor
      .expect(async () => (await editor.errors()).map(({ code }) => code))
      .toEqual([2353, 2353]);
  });

  test("accepts what only plain TypeScript refuses", async () => {
    await type(`${ui}<a id="x" />.id;\n// @ts-expect-error\nhome.title;\nhome.last;`);
    await editor.expectErrors(["2339 last"]);
  });

  test("points from an error to the declaration, and keeps hints", async () => {
    await type(
      `${ui}const Own = (props: { n: number }) => <b />; type Later = { m: 1 }; const b = <i />, later: Later = { m: 2 };\n<Chip size="s" tone="a" />;`,
    );
    await editor.expectErrors(["2322 m"]);
    const [{ relatedInformation }] = await editor.errors();
    expect(relatedInformation[0].location.range.start).toEqual({ line: 1, character: 60 });
    const hints = async () =>
      (await editor.diagnostics())
        .filter(({ tags }) => tags?.length)
        .map(({ range }) => editor.document.getText(range));
    await editor.expect(hints).toEqual(expect.arrayContaining(["Own", "tone"]));
  });

  test("shows exact types in hovers, also across files", async () => {
    expect(await hover('const li‸nk = <a href="x" {...{}} />;')).toEqual({
      text: 'const link: Element<"a", { href: string; }>',
      over: "link",
    });
    expect(await hover(`${ui}<p>😀 {home.href‸}</p>;`)).toEqual({
      text: "(property) href: string",
      over: "href",
    });
    expect((await hover(`${ui}ho‸me;`, "plain.ts")).text).toMatch(/Element<"a", .*href: string;/);
    for (const tags of ['<Ch‸ip size="s"></Chip>', '<Chip size="s"></Ch‸ip>']) {
      const { text, over } = await hover(`${ui}${tags};`);
      expect(text).toContain('): Element<"span"');
      expect(over).toBe("Chip");
    }
    expect((await hover(`${ui}<Chip ‸size="s" />;`)).text).toMatch(
      /size: "[sl]" \| "[sl]".*How large/,
    );
    expect((await hover('<p‸od image="a" />;')).text).toContain("image: string");
  });

  test("follows other files: edited, closed, newly imported, referenced and changed on disk", async () => {
    const typeOf = async (name, from) =>
      (await hover(`import { ${name} } from "./${from}.js";\n‸${name};`)).text;
    await type("export const home = <nav />;", "ui.tsx");
    expect(await typeOf("home", "ui")).toContain('Element<"nav"');
    await editor.client.close("ui.tsx");
    expect(await typeOf("home", "ui")).toContain('Element<"a"');
    expect(await typeOf("late", "outside/late")).toContain('Element<"time"');
    expect(await typeOf("classic", "outside/lib/classic")).toMatch(
      /classic: (?:Element<any, )?any/,
    );
    await typeOf("late", "outside/late");
    writeFiles(directory, { "outside/late.tsx": "export const late = <data />;" });
    await expect
      .poll(() => typeOf("late", "outside/late"), { timeout: 15_000 })
      .toContain('Element<"data"');
  });

  test("uses public names in signatures, inlay hints and details", async () => {
    await type(`${ui}const made = Chip(‸);`);
    const { signatures } = await editor.ask("signatureHelp", {
      context: { triggerKind: 1, isRetrigger: false },
    });
    expect(signatures[0].label).toMatch(/\): Element</);
    const range = { start: { line: 0, character: 0 }, end: editor.document.positionAt(1000) };
    const [{ label }] = await editor.ask("inlayHint", { range });
    expect(label.map?.(({ value }) => value).join("") ?? label).toMatch(/^: Element</);
    const item = (await (await type(`${ui}ho‸`)).completions()).find((one) => one.label === "home");
    const { detail } = await editor.client.connection.sendRequest("completionItem/resolve", item);
    expect(detail).toMatch(/home: Element</);
  });

  test("completes the members of an element", async () => {
    for (const code of [
      "home.‸",
      "<p>{home?.hr‸}</p>;",
      "<p id={home.‸} />;",
      'home["‸"];',
      "const { ‸ } = home;",
    ]) {
      expect(await labels(ui + code), code).toContain("href");
    }
    expect(await labels(`${ui}home.‸`, "plain.ts")).toContain("href");
    expect(await (await type(`${ui}<p>a {home.da‸}</p>;`)).complete("data-n")).toBe(
      `${ui}<p>a {home["data-n"]}</p>;`,
    );
    expect(await labels(`${ui}<p>{hom‸}</p>;`)).not.toContain("__nativeJsx");
  });

  test("still completes tags, attributes and their values", async () => {
    expect(await labels(`${ui}<Ch‸ />;`)).toEqual(expect.arrayContaining(["Chip", "pod"]));
    expect(await labels(`${ui}const all = { Chip };\n<all.C‸ />;`)).toEqual(["Chip"]);
    expect(await labels(`${ui}<Chip ‸ />;`)).toEqual(expect.arrayContaining(["size", "tone"]));
    expect((await labels(`${ui}<Chip size="‸" />;`)).sort()).toEqual(["l", "s"]);
  });

  test("still imports what is completed", async () => {
    expect(await (await type("const a = <p />;\n<Chi‸ />;\nexport {};")).complete("Chip")).toMatch(
      /^import \{ Chip \} from "\.\/ui\.jsx?";\s+const a = <p \/>;\n<Chip \/>;\nexport \{\};$/,
    );
  });

  test("goes to definitions, and finds references", async () => {
    const places = async (method, text) =>
      (await (await type(ui + text)).ask(method, { context: { includeDeclaration: true } })).map(
        ({ uri, range: { start } }) => `${uri.split("/").at(-1)}:${start.line}:${start.character}`,
      );
    expect(await places("definition", '<Ch‸ip size="s" />;')).toEqual(["ui.tsx:1:16"]);
    expect(await places("definition", '<Chip si‸ze="s" />;')).toEqual(["ui.tsx:3:2"]);
    expect(await places("definition", "home.hr‸ef;")).toEqual(["ui.tsx:0:23"]);
    expect(await places("references", '<Ch‸ip size="s"></Chip>;')).toEqual(
      expect.arrayContaining(["main.tsx:1:1", "main.tsx:1:17", "ui.tsx:1:16"]),
    );
  });

  test("still renames a component, a prop and a pair of tags", async () => {
    const rename = async (text, newName) => {
      await type(text);
      return editor.edited(editor.editsOf(await editor.ask("rename", { newName })));
    };
    const code =
      "const Box = (p: { wide?: boolean; children?: 1 }) => <div>{p.wide}</div>;\n<Box wide></Box>;";
    expect(await rename(code.replace("<Box", "<B‸ox"), "Tile")).toBe(
      code.replaceAll("Box", "Tile"),
    );
    expect(await rename(code.replace("x wide", "x wi‸de"), "tall")).toBe(
      code.replaceAll("wide", "tall"),
    );
    await type(code.replace("<div", "<d‸iv"));
    const { ranges } = await editor.ask("linkedEditingRange");
    expect(editor.edited(ranges.map((range) => ({ range, newText: "p" })))).toBe(
      code.replaceAll("div", "p"),
    );
  });

  test("still closes tags and formats", async () => {
    await type("const a = <section>‸;");
    const closing =
      compiler === latest
        ? await editor.client.connection.sendRequest("textDocument/_vs_onAutoInsert", {
            _vs_textDocument: { uri: editor.client.uri("main.tsx") },
            _vs_position: editor.position,
            _vs_ch: ">",
          })
        : await editor.client.connection.sendRequest("workspace/executeCommand", {
            command: "typescript.tsserverRequest",
            arguments: [
              "jsxClosingTag",
              { file: editor.client.uri("main.tsx"), line: 1, offset: 20 },
            ],
          });
    expect(JSON.stringify(closing)).toContain("</section>");
    await type("const a=<p id={1+1}>a  b</p>;\n");
    const edits = await editor.ask("formatting", { options: { tabSize: 2, insertSpaces: true } });
    expect(editor.edited(edits)).toBe("const a = <p id={1 + 1}>a  b</p>;\n");
  });

  async function quickFix(text, error, title) {
    await type(text);
    await editor.expectErrors([error]);
    const diagnostics = await editor.errors();
    const actions = await editor.ask("codeAction", {
      range: diagnostics[0].range,
      context: { diagnostics, only: ["quickfix"] },
    });
    const { edit, command } = actions.find((action) => title.test(action.title));
    return editor.edited(editor.editsOf(edit ?? command.arguments[0]));
  }

  test("still fixes a missing import", async () => {
    expect(
      await quickFix('export const a = <p><Chip size="s" /></p>;', "2304 Chip", /import/),
    ).toMatch(
      /^import \{ Chip \} from "\.\/ui\.jsx?";\s+export const a = <p><Chip size="s" \/><\/p>;$/,
    );
  });

  // Version 7 does neither.
  if (compiler !== latest) {
    test("still imports the symbol that a completed member needs", async () => {
      expect(await (await type("export const a = <p />;\na.js‸;")).complete("jsx")).toMatch(
        /^import \{ jsx \} from ".*";\s+export const a = <p \/>;\na\[jsx\];$/,
      );
    });

    test("still fixes attributes, though check has other codes for these errors", async () => {
      expect(await quickFix(`${ui}<Chip />;`, "2345 Chip", /missing attributes/)).toBe(
        `${ui}<Chip size={"s"} />;`,
      );
      expect(await quickFix(`${ui}<Chip size="s" tonne="a" />;`, "2561 tonne", /spelling/)).toBe(
        `${ui}<Chip size="s" tone="a" />;`,
      );
    });
  }

  test("keeps completions and exact types in a half-typed file", async () => {
    expect(await labels(`${ui}const a = <div>\n<b />\n<Chip ‸\n</div>;`)).toContain("size");
    expect(await labels(`${ui}const a = <div><b />{home.‸`)).toContain("href");
    expect(await labels(`${ui}const a = <Chip size= />;\nconst b = <b id="a" />;\nb.‸`)).toContain(
      "id",
    );
    expect((await hover('const li‸nk = <a href="x" />;\nconst b = <div')).text).toContain(
      'Element<"a"',
    );
  });

  test("gives a half-typed file TypeScript's own syntax errors", async () => {
    await type(`${ui}home.title;\nconst a = <div>\n<b id="x">{home.href}</b>\n`);
    await editor.expectErrors(["2339 title", "17008 div", "1005 "]);
    await type(`${ui}const a = <p>😀{1 +}</p>;\nhome.title;`);
    await editor.expectErrors(["1109 }", "2339 title"]);
  });

  test("reports a fault that only native JSX has", async () => {
    await type("export const a = <null.b />;");
    await editor
      .expect(async () => (await editor.errors()).map(({ source }) => source))
      .toEqual(["native-jsx"]);
  });
}
