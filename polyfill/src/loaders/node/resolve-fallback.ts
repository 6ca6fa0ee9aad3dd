/** What the hooks do with a specifier that Node cannot resolve. */
import { fileURLToPath, fs, isDependency, memoized, pathToFileURL } from "../../project/files.ts";
import { isPath, Resolver } from "../../project/resolver.ts";
import { isPlainJavaScript } from "../../text/file-kinds.ts";
import { cachedLinks, project } from "./cached-compile.ts";
import { linksAt } from "./load-module.ts";

const { dirname, join } = process.getBuiltinModule("node:path");

const resolver = new Resolver(project);

export const findLocal = (specifier: string, importer: string): string | undefined =>
  resolver.findLocal(specifier, importer);

interface Import {
  parentURL?: string | undefined;
  conditions: readonly string[];
}

// A URL that is no file's has no place, and the entry is named from the working folder.
const importerOf = memoized((parentURL) =>
  parentURL.startsWith("file:") && !parentURL.endsWith("/")
    ? fileURLToPath(parentURL)
    : join(process.cwd(), "[entry].ts"),
);

/** `import.meta.resolve("./")` asks for the folder, but reaches a hook just as an import does. */
function asksForFolder(specifier: string, importer: string): boolean {
  if (!/[./]$/.test(specifier) || !fs.existsSync(importer)) return false;
  const text = fs.readFileSync(importer, "utf8");
  if (!/\bmeta\b/.test(text)) return false;
  const links = isPlainJavaScript(importer) ? cachedLinks(text, importer) : linksAt(importer);
  return links?.resolves.includes(specifier) ?? false;
}

/** Turns a search among paths into one among URLs. */
function findUrl(
  specifier: string,
  { parentURL = "" }: Import,
  find: (path: string, importer: string) => string | undefined,
): string | undefined {
  const importer = importerOf(parentURL);
  const [, name = "", suffix = ""] = /^(.[^?#]*)(.*)$/s.exec(specifier) ?? [];
  if (asksForFolder(specifier, importer) || /^https?:/.test(parentURL)) return undefined;
  const needsDecoding = name.startsWith("file:") || (isPath(name) && name.includes("%"));
  const path = needsDecoding ? fileURLToPath(new URL(name, pathToFileURL(importer))) : name;
  const file = find(path, importer);
  return file && pathToFileURL(file).href + suffix;
}

/** Whether Node itself reads the specifier as this URL. */
export const isAsWritten = (url: string, specifier: string, { parentURL }: Import): boolean =>
  URL.canParse(specifier, parentURL) &&
  (isPath(specifier) || specifier.startsWith("file:")) &&
  new URL(specifier, parentURL).href === url;

/** The URL for a specifier that Node would refuse. Other loaders see the rest as it is written. */
export function findEarly(specifier: string, context: Import): string | undefined {
  const url = findUrl(specifier, context, findLocal);
  return url && !isAsWritten(url, specifier, context) ? url : undefined;
}

/** For a global command, and for compiled files outside the project that import the React runtime. */
function findInOwnPackage(specifier: string, importer: string): string | undefined {
  const isOwn = /^native-jsx(?:\/|$)/.test(specifier);
  const self = fileURLToPath(import.meta.url);
  return isOwn && dirname(importer) !== dirname(self)
    ? resolver.findInPackage(specifier, self, [])
    : undefined;
}

const find = (specifier: string, importer: string, conditions: readonly string[]) =>
  resolver.find(specifier, importer, conditions) ?? findInOwnPackage(specifier, importer);

/** Adds to Node's error, since programs test its code and the start of its message. */
function explain(error: unknown, specifier: string, importer: string): unknown {
  if (!(error instanceof Error) || isDependency(importer)) return error;
  const notes = resolver.explainAliases(specifier, importer);
  if (!error.message.includes(specifier)) notes.unshift(`It was imported as "${specifier}".`);
  const { message, stack = "" } = error;
  const longer = [message, ...notes].join("\n");
  // An error that came from the thread of another loader cannot be assigned to.
  Reflect.defineProperty(error, "stack", { value: stack.replace(message, () => longer) });
  Reflect.defineProperty(error, "message", { value: longer });
  return error;
}

/** The URL to try after `error`, which it throws if there is none. */
export function recover(specifier: string, context: Import, error: unknown): string {
  const url = findUrl(specifier, context, (path, from) => find(path, from, context.conditions));
  if (url) return url;
  throw context.parentURL ? explain(error, specifier, importerOf(context.parentURL)) : error;
}

/** The path to try after `error`, which it throws if there is none. */
export function findForRequire(specifier: string, importer: string, error: unknown): string {
  const flags = `${process.execArgv.join(" ")} ${process.env.NODE_OPTIONS}`;
  const given = Array.from(
    flags.matchAll(/(?:^| )(?:-C|--conditions)[= ](\S+)/g),
    ([, name = ""]) => name,
  );
  const as = (kind: string) => find(specifier, importer, [...given, "node", "module-sync", kind]);
  const file =
    as("require") ??
    // An `import` that was lowered may name a package that is only for importing.
    (isPlainJavaScript(importer) ? undefined : as("import"));
  if (file) return file;
  throw explain(error, specifier, importer);
}
