import { join } from "node:path";
import { parseArgs } from "node:util";
import { loadClauses } from "./clauses.ts";
import { exitWithError, options, runHosts } from "./command.ts";
import { writeFile } from "./files.ts";
import { hostNames } from "./load-host.ts";
import { renderPage } from "./report/page.tsx";
import { collectResults } from "./report/results.ts";
import { loadTests, test262Folder } from "./suite.ts";

const usage = `Usage: npm run conformance -- [--out FOLDER] [the arguments of npm run test262]

Runs the suite as \`npm run test262\` does, on all hosts by default, and writes index.html and
results.json to FOLDER, by default build/conformance.`;

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      ...options,
      out: { type: "string", default: join(test262Folder, "../build/conformance") },
    },
  });
  if (values.help) return console.log(usage);

  const tests = loadTests(positionals);
  const clauses = loadClauses();
  const results = collectResults(clauses, tests, await runHosts(values, hostNames, tests));
  writeFile(join(values.out, "results.json"), `${JSON.stringify(results, null, 2)}\n`);
  writeFile(join(values.out, "index.html"), renderPage(results));
  console.log(`Wrote index.html and results.json to ${values.out}`);
}

await main().catch(exitWithError);
