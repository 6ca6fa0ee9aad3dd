#!/usr/bin/env node
import { parseArgs } from "node:util";
import { exitWithError, runHosts } from "./command.ts";
import { hostNames } from "./load-host.ts";
import { loadTests } from "./suite.ts";

const usage = `Usage: npm run test262 -- [--host NAME]... [FILTER]...

  FILTER       Run only the tests whose path holds this text.
  --host NAME  A host's file, or one of these; the polyfill by default:
               ${hostNames.join(", ")}`;

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      host: { type: "string", multiple: true, default: ["polyfill"] },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) console.log(usage);
  else await runHosts(values.host, loadTests(positionals));
}

await main().catch(exitWithError);
