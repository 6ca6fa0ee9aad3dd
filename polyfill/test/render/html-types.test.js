import { join } from "node:path";
import { expect, test } from "vitest";
import { createProject, run } from "../support/project.js";
import { check, latest } from "../typecheck/support.js";

const compilerOptions = {
  strict: true,
  noEmit: true,
  module: "nodenext",
  target: "es2023",
  jsx: "preserve",
  jsxImportSource: "native-jsx",
};

const source = `
import { createContext, ErrorBoundary, toDOM, useContext } from "native-jsx/dom";
import { type Context, renderToStream, renderToString, Suspense } from "native-jsx/html";

export const User = createContext<{ name: string }>();
export const Count: Context<number> = createContext(0);
const Name = async () => useContext(User)?.name.repeat(useContext(Count));

export const page = (
  <User.Provider value={{ name: "Ada" }}>
    <Count value={1}>
      <ErrorBoundary fallback={(error) => <p>{String(error)}</p>} onError={(error) => void error}>
        <Suspense fallback={<i />}><Name /></Suspense>
      </ErrorBoundary>
      <ErrorBoundary fallback="text" />
    </Count>
  </User.Provider>
);
new Response(renderToStream(page, { nonce: "a" }));
export const node: Node = toDOM(page);
export const strings: string[] = [page].map(renderToString);

// @ts-expect-error
<Count value="1" />;
// @ts-expect-error
<Count />;
// @ts-expect-error
useContext(User).name;
`;

test("contexts and boundaries have types, for tsc and for check", async () => {
  const project = createProject(
    {
      "package.json": '{ "type": "module" }',
      "tsconfig.json": JSON.stringify({ compilerOptions }),
      "page.tsx": source,
    },
    ["typescript"],
  );
  const silence = { status: 0, stdout: "", stderr: "" };
  expect(await run(process.execPath, [join(latest, "bin/tsc"), "-p", project])).toEqual(silence);
  expect(await check(project)).toEqual(silence);
});
