import { basename } from "node:path";
import { limits } from "../expectations.ts";
import {
  type Actual,
  type Cause,
  type ClauseResult,
  causeTitles,
  type FailedTest,
  type HostResult,
} from "./results.ts";
import { anchor, ClauseLink, hasInvisible, Prose, Visible } from "./text.tsx";

/** Each reason of one cause, commonest first, with the hosts that it holds for. */
export function Reasons({ cause, hosts }: { cause: Cause; hosts: HostResult[] }) {
  const failures = hosts.flatMap((host) => host.failures).filter((test) => test.cause === cause);
  const countOf = (reason: string) => failures.filter((test) => test.reason === reason).length;
  const reasons = [...new Set(failures.map(({ reason }) => reason))];
  reasons.sort((a, b) => countOf(b) - countOf(a));
  const links = (reason: string) =>
    hosts.map((host) => {
      const tests = host.failures.filter((test) => test.reason === reason);
      return (
        tests[0] && (
          <a href={`#${anchor(host, tests[0].path)}`}>
            {host.title} ({tests.length})
          </a>
        )
      );
    });
  return (
    <section id={`cause-${cause}`}>
      <h3>{causeTitles[cause]}</h3>
      <ul class="reasons">
        {reasons.map((reason) => (
          <li>
            <Prose text={reason} />
            <div>{links(reason)}</div>
          </li>
        ))}
      </ul>
    </section>
  );
}

interface FailureProps {
  host: HostResult;
  clause: ClauseResult;
  test: FailedTest;
}

function Listing({ title, text }: { title: string; text: string | undefined }) {
  if (!text) return null;
  return (
    <>
      <dt>{title}</dt>
      <dd>
        <pre>
          <Visible text={text} />
        </pre>
      </dd>
    </>
  );
}

function ActualResult({ actual }: { actual: Actual }) {
  const { message, modes, repaired, diagnostics, output } = actual;
  return (
    <>
      <dt>Actual</dt>
      <dd>
        <samp>
          <Visible text={message} />
        </samp>{" "}
        <small>({modes.join(", ")})</small>
      </dd>
      <Listing title="Repaired source" text={repaired} />
      <Listing title="Printed" text={diagnostics} />
      <Listing title={`Output (${modes[0]})`} text={output} />
    </>
  );
}

/** A copy from the page would hold the names of the invisible characters instead. */
function Download({ test }: { test: FailedTest }) {
  const href = `data:text/plain;base64,${Buffer.from(test.source).toString("base64")}`;
  return (
    <dd>
      Marked names stand for invisible characters.{" "}
      <a href={href} download={basename(test.path)}>
        Download the exact file
      </a>
    </dd>
  );
}

function Failure({ host, clause, test }: FailureProps) {
  const id = anchor(host, test.path);
  const { options } = host;
  return (
    <details class={limits.includes(test.cause) ? "is-limit" : undefined}>
      <summary>
        <code>{test.path}</code> <small>{causeTitles[test.cause]}</small>
      </summary>
      {/* A link to something inside a closed details element opens it. */}
      <dl id={id}>
        <dt>Host</dt>
        <dd>
          {host.title} {host.version} · <a href={`#${id}`}>Permalink</a>
        </dd>
        {options !== undefined && (
          <>
            <dt>Options</dt>
            <dd>
              <samp>{typeof options === "string" ? options : JSON.stringify(options)}</samp>
            </dd>
          </>
        )}
        <dt>Clause</dt>
        <dd>
          <ClauseLink clause={clause} />
        </dd>
        <dt>Tests that</dt>
        <dd>{test.description}</dd>
        <dt>Reason</dt>
        <dd>
          <Prose text={test.reason} />
        </dd>
        <Listing title="Source" text={test.source} />
        {hasInvisible(test.source) && <Download test={test} />}
        <dt>Expected</dt>
        <dd>{test.expected}</dd>
        {test.actual.map((actual) => (
          <ActualResult actual={actual} />
        ))}
      </dl>
    </details>
  );
}

export function HostFailures({ host, clauses }: { host: HostResult; clauses: ClauseResult[] }) {
  return (
    <section id={anchor(host)}>
      <h3>
        {host.title} <small>{host.version}</small>
      </h3>
      {host.surprises.length > 0 && <pre class="fault">{host.surprises.join("\n")}</pre>}
      {host.failures.length === 0 && <p>No test fails.</p>}
      {clauses.map((clause) => {
        const tests = host.failures.filter(({ esid }) => esid === clause.id);
        return (
          tests.length > 0 && (
            <section id={anchor(host, clause.id)}>
              <h4>
                <ClauseLink clause={clause} />
              </h4>
              {tests.map((test) => (
                <Failure host={host} clause={clause} test={test} />
              ))}
            </section>
          )
        );
      })}
    </section>
  );
}
