import { readFileSync } from "node:fs";
import { raw, renderToString } from "native-jsx/html";
import { HostFailures, Reasons } from "./failures.tsx";
import { type Cause, causeTitles, type Results } from "./results.ts";
import { ClauseTable, HostTable } from "./tables.tsx";

const styles = ["../../../polyfill/site/assets/theme.css", "report.css"].map((path) =>
  readFileSync(new URL(path, import.meta.url), "utf8"),
);

function Report({ results }: { results: Results }) {
  const { hosts, clauses } = results;
  const causes = (Object.keys(causeTitles) as Cause[]).filter((cause) =>
    hosts.some((host) => host.failures.some((test) => test.cause === cause)),
  );
  return (
    <main>
      <h1>Conformance</h1>
      <p>
        {results.tests} tests in test262's form, run on {results.date.slice(0, 10)} with Node{" "}
        {results.node} (<a href="results.json">JSON</a>). A test passes if it does so in every mode
        that it runs in. A test of a syntax error passes only if the host also accepts the same file
        with that error repaired.
      </p>
      {hosts.some(({ name }) => name === "engine262") && (
        <p>
          The native host is this repository's own extension of the engine262 interpreter. No
          shipping engine supports the proposal.
        </p>
      )}
      <p>
        The compilers do not claim to implement this proposal. They run with{" "}
        <code>jsxImportSource</code> set to <code>native-jsx</code>, so their results show how far
        today's JSX is from it. The reasons and their classes are model-labelled.
      </p>
      <div class="scroll">
        <HostTable results={results} causes={causes} />
      </div>

      <h2>Tests passed, by clause</h2>
      <p class="legend">
        <span class="pass">All pass</span>
        <span class="limit">Fails only what the approach cannot express</span>
        <span class="fault">Fails something that could be fixed</span>
      </p>
      <div class="scroll">
        <ClauseTable results={results} />
      </div>

      {causes.length > 0 && <h2>Why tests fail</h2>}
      {causes.length > 0 && <p>Each link gives a host's count of tests, and opens the first.</p>}
      {causes.map((cause) => (
        <Reasons cause={cause} hosts={hosts} />
      ))}

      <h2>Failing tests, by host</h2>
      {hosts.map((host) => (
        <HostFailures host={host} clauses={clauses} />
      ))}
    </main>
  );
}

export function renderPage(results: Results): string {
  const page = (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Native JSX: conformance</title>
        <link rel="icon" href="data:," />
        <style>{raw(styles.join("\n"))}</style>
      </head>
      <body>
        <Report results={results} />
      </body>
    </html>
  );
  return `<!doctype html>\n${renderToString(page)}\n`;
}
