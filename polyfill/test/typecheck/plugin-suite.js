import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { TsserverClient } from "../../tools/tsserver-client.ts";
import { plugins } from "./editor-session.js";
import { tsconfig, typedProject } from "./support.js";

/** What only tsserver's own protocol shows, with the TypeScript in the folder `compiler`. */
export function pluginSuite(compiler) {
  test("falls back to plain TypeScript where it throws, logs why, and recovers", async () => {
    const directory = typedProject(
      { "tsconfig.json": tsconfig({ plugins }), "a.tsx": "" },
      compiler,
    );
    const [file, logFile] = [join(directory, "a.tsx"), join(directory, "log")];
    const server = new TsserverClient(directory, [
      "--logFile",
      logFile,
      "--logVerbosity",
      "normal",
    ]);
    onTestFinished(() => server.stop());
    async function errorsAt(depth) {
      const fileContent = `const a = ${"<a>".repeat(depth)}${"</a>".repeat(depth)};\na.id;\nmissing;`;
      await server.request("updateOpen", { openFiles: [{ file, fileContent }] });
      return (await server.request("semanticDiagnosticsSync", { file })).map(({ code }) => code);
    }
    // The stack holds fewer levels of our calls than of JSX.
    expect(await errorsAt(400)).toEqual([2304]);
    expect(readFileSync(logFile, "utf8")).toMatch(
      /a\.tsx falls back to plain TypeScript: RangeError/,
    );
    expect(await errorsAt(2)).toEqual([2339, 2304]);
  });
}
