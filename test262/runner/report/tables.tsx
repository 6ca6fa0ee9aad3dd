import { limits } from "../expectations.ts";
import {
  type ClauseResult,
  causesAmong,
  causeTitles,
  type HostResult,
  type Results,
} from "./results.ts";
import { anchor, ClauseLink } from "./text.tsx";

export function HostTable({ results }: { results: Results }) {
  const causes = causesAmong(results.hosts);
  return (
    <table>
      <thead>
        <tr>
          <th scope="col">Host</th>
          <th scope="col" class="text">
            Version
          </th>
          <th scope="col">Passed, of {results.tests}</th>
          {causes.map((cause) => (
            <th scope="col">
              <a href={`#cause-${cause}`}>{causeTitles[cause]}</a>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {results.hosts.map((host) => (
          <tr>
            <th scope="row">
              <a href={`#${anchor(host)}`}>{host.title}</a>
            </th>
            <td class="text">{host.version}</td>
            <td>
              <b>{host.passed}</b>
            </td>
            {causes.map((cause) => (
              <td>{host.failures.filter((failure) => failure.cause === cause).length}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Cell({ host, clause }: { host: HostResult; clause: ClauseResult }) {
  const failures = host.failures.filter(({ esid }) => esid === clause.id);
  const passed = clause.tests - failures.length;
  if (failures.length === 0) return <td class="pass">{passed}</td>;
  const isLimit = failures.every(({ cause }) => limits.includes(cause));
  return (
    <td class={isLimit ? "limit" : "fault"}>
      <a href={`#${anchor(host, clause.id)}`}>
        {passed}/{clause.tests}
      </a>
    </td>
  );
}

export function ClauseTable({ results: { hosts, clauses } }: { results: Results }) {
  return (
    <table class="matrix">
      <thead>
        <tr>
          <th scope="col">Clause</th>
          {hosts.map((host) => (
            <th scope="col">{host.title}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {clauses.map((clause) => (
          <tr>
            <th scope="row">
              <ClauseLink clause={clause} />
            </th>
            {hosts.map((host) => (
              <Cell host={host} clause={clause} />
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
