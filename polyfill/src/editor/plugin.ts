// The plugin for tsserver, the language server of TypeScript 5 and 6.
import { checkVersion } from "../typecheck/load-compiler.ts";
import type { LanguageService, PluginInfo, TypeScript } from "./plugin/tsserver-api.ts";
import { typedAnswers, typedMethods, withPublicNames } from "./plugin/typed-methods.ts";
import { TypedService } from "./plugin/typed-service.ts";
import { fallbackNote } from "./routing.ts";

type Method = (fileName: string, ...rest: unknown[]) => unknown;

function create(ts: TypeScript, info: PluginInfo): LanguageService {
  // tsserver logs what this throws, and goes on without the plugin.
  checkVersion(ts.version);
  const plain = info.languageService;
  let typed: TypedService | undefined;

  function typedAnswer(name: (typeof typedMethods)[number], ...args: Parameters<Method>): unknown {
    try {
      const program = plain.getProgram();
      if (!program) return undefined;
      typed ??= new TypedService(ts, info, program);
      typed.follow(program);
      const file = typed.file(args[0]);
      return file && (typedAnswers(ts, plain, typed, file)[name] as Method)(...args);
    } catch (error) {
      if (error instanceof ts.OperationCanceledException) throw error;
      // A checker that has thrown is left half done.
      typed = undefined;
      info.project.projectService.logger.info(fallbackNote(`${name} of ${args[0]}`, error));
      return undefined;
    }
  }

  const methods = typedMethods.map((name): [string, Method] => [
    name,
    (...args) => typedAnswer(name, ...args) ?? (plain[name] as Method)(...args),
  ]);
  const service: LanguageService = {
    ...plain,
    ...Object.fromEntries(methods),
    // This early look at the visible lines of a long file would show the plain errors for a moment.
    getRegionSemanticDiagnostics: () => undefined,
    dispose() {
      typed = undefined;
      plain.dispose();
    },
  };
  return { ...service, ...withPublicNames(service) };
}

function plugin({ typescript }: { typescript: TypeScript }) {
  return { create: (info: PluginInfo): LanguageService => create(typescript, info) };
}

// tsserver loads a plugin with `require`, which gives the export of this name.
export { plugin as "module.exports" };
