import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { buildPlayground } from "./build-playground.ts";
import { buildSpec } from "./build-spec.ts";
import { findBrokenLinks, listPages } from "./check-links.ts";
import { renderDocuments } from "./documents.ts";
import { withNavigation } from "./layout.ts";
import { repository, siteFolder } from "./paths.ts";

const report = join(repository, "build/conformance");

function buildReport(): void {
  const { status } = spawnSync("npm run conformance", {
    cwd: repository,
    shell: true,
    stdio: "inherit",
  });
  if (status !== 0) throw new Error("`npm run conformance` failed.");
}

function writePage(path: string, html: string | Buffer): void {
  mkdirSync(dirname(join(siteFolder, path)), { recursive: true });
  writeFileSync(join(siteFolder, path), html);
}

async function buildSite(): Promise<void> {
  const { values } = parseArgs({ options: { "reuse-report": { type: "boolean" } } });
  if (!values["reuse-report"]) buildReport();
  else if (!existsSync(join(report, "index.html"))) {
    throw new Error("There is no report to reuse. Run `npm run conformance` first.");
  }

  rmSync(siteFolder, { recursive: true, force: true });
  cpSync(report, join(siteFolder, "conformance"), { recursive: true });
  await buildSpec(join(siteFolder, "spec"));
  cpSync(join(repository, "polyfill/site/assets"), siteFolder, { recursive: true });
  await buildPlayground(siteFolder);
  for (const [path, html] of renderDocuments(repository, ["README.md", "explainer.md", "docs"])) {
    writePage(path, html);
  }
  const pages = listPages(siteFolder);
  for (const path of pages) {
    writePage(path, withNavigation(path, readFileSync(join(siteFolder, path), "utf8")));
  }

  const broken = findBrokenLinks(siteFolder);
  if (broken.length > 0) throw new Error(`The site has broken links:\n${broken.join("\n")}`);
  console.log(`Wrote ${pages.length} pages to build/site. \`npm run site\` serves them.`);
}

await buildSite().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
