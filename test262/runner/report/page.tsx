import { readFileSync } from "node:fs";
import { raw, renderToString } from "native-jsx/html";
import { HostFailures, Reasons } from "./failures.tsx";
import { causesAmong, type Results } from "./results.ts";
import { ClauseTable, HostTable } from "./tables.tsx";
import { Prose } from "./text.tsx";

const read = (path: string): string => readFileSync(new URL(path, import.meta.url), "utf8");

const styles = ["../../../polyfill/site/assets/theme.css", "report.css"].map(read);

/** Hosts whose counts can be compared. */
const groups = [
  {
    id: "engines",
    title: "Engines and the polyfill",
    kinds: ["engine", "polyfill"],
    about:
      "No shipping engine has JSX. A host called native is this repository's own extension of an engine. The others run the polyfill.",
  },
  {
    id: "compilers",
    title: "Compilers",
    kinds: ["compiler"],
    about:
      "The compilers do not claim to implement this proposal. They run with `jsxImportSource` set to `native-jsx`, so their results show how far today's JSX is from it.",
  },
  {
    id: "parsers",
    title: "Parsers",
    kinds: ["parser"],
    about:
      "The parsers do not claim to implement this proposal either. They are judged only by what they accept and refuse. No test is run, so their counts cannot be compared with a compiler's.",
  },
];

function Group({ group, results }: { group: (typeof groups)[number]; results: Results }) {
  return (
    <section id={`group-${group.id}`}>
      <h2>{group.title}</h2>
      <p>
        <Prose text={group.about} />
      </p>
      <div class="scroll">
        <HostTable results={results} />
      </div>
      <h3>Tests passed, by clause</h3>
      <p class="legend">
        <span class="pass">All pass</span>
        <span class="limit">Fails only what the approach cannot express</span>
        <span class="fault">Fails something that could be fixed</span>
      </p>
      <div class="scroll">
        <ClauseTable results={results} />
      </div>
    </section>
  );
}

function Report({ results }: { results: Results }) {
  const { hosts, clauses } = results;
  const causes = causesAmong(hosts);
  const shown = groups
    .map((group) => ({ ...group, hosts: hosts.filter(({ kind }) => group.kinds.includes(kind)) }))
    .filter((group) => group.hosts.length > 0);
  return (
    <main>
      <h1>Conformance</h1>
      <p>
        {results.tests} tests in test262's form, run on {results.date.slice(0, 10)} with Node{" "}
        {results.node} (<a href="results.json">JSON</a>). A test passes if it does so in every mode
        that it runs in: as a sloppy script, as a strict one with <code>"use strict";</code> before
        its source, or as a module. A test of a syntax error passes only if the host also accepts
        the same file with that error repaired. The reasons and their classes are model-labelled.
      </p>
      <p class="contents">
        {shown.map(({ id, title }) => (
          <a href={`#group-${id}`}>{title}</a>
        ))}
        {causes.length > 0 && <a href="#reasons">Why tests fail</a>}
        <a href="#failures">Failing tests</a>
      </p>
      {shown.map((group) => (
        <Group group={group} results={{ ...results, hosts: group.hosts }} />
      ))}

      {causes.length > 0 && <h2 id="reasons">Why tests fail</h2>}
      {causes.length > 0 && <p>Each link gives a host's count of tests, and opens the first.</p>}
      {causes.map((cause) => (
        <Reasons cause={cause} hosts={hosts} />
      ))}

      <h2 id="failures">Failing tests, by host</h2>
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
        <script>{raw(read("keep-open.js"))}</script>
      </body>
    </html>
  );
  return `<!doctype html>\n${renderToString(page)}\n`;
}
