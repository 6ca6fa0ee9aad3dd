#!/usr/bin/env node
import { parseArgs } from "node:util";
import { exitWithError, options, runHosts } from "./command.ts";
import { hostNames } from "./load-host.ts";
import { loadTests } from "./suite.ts";

const usage = `Usage: native-jsx-test262 HOST [OPTION]... [FILTER]...

Runs the conformance tests of native JSX, or those whose path holds a FILTER.

Hosts:
  --compiler 'CMD {}'  A shell command. {} is the path of a test, and $TEST262_SOURCE_TYPE
                       is "script" or "module". It prints JavaScript, or refuses the test
                       with a status other than 0.
  --parser 'CMD {}'    The same, judged only by what it accepts and refuses.
  --engine PATH        A JavaScript shell with JSX of its own. Needs test262-harness.
  --host FILE          A module that exports a host, made with native-jsx/test262.

Options:
  --expected FILE      The known failures, in YAML.
  --update             Write the failures to that file, keeping the reasons in it.
  --json FILE          Write the results, with the source and output of each failure.
  --timeout SECONDS    How long a command or engine may take for a test; ${options.timeout.default} by default.

Exit status: 0 if just the known failures fail, 1 if not, 2 if the run could not be made.`;

const ownHosts = `

In this repository, \`npm run test262 --\` is the same command. It runs the polyfill by default,
and --host also takes: ${hostNames.join(", ")}.`;

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ allowPositionals: true, options });
  const isInRepository = hostNames.length > 0;
  if (values.help) console.log(isInRepository ? usage + ownHosts : usage);
  else await runHosts(values, isInRepository ? ["polyfill"] : [], loadTests(positionals));
}

await main().catch(exitWithError);
