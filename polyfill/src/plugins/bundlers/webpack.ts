import { fileURLToPath } from "node:url";
import type { Compiler } from "webpack";
import { isTsx } from "../../text/file-kinds.ts";
import { checkOptions, type Options, selectFile } from "../options.ts";
import { BundlerRun } from "./bundler-run.ts";

const loader = fileURLToPath(new URL("webpack-loader.js", import.meta.url));

function resolveLast(compiler: Compiler): void {
  let run = new BundlerRun();
  compiler.hooks.thisCompilation.tap("native-jsx", () => {
    run = new BundlerRun();
  });
  compiler.resolverFactory.hooks.resolver.for("normal").tap("native-jsx", (resolver) => {
    const hook = resolver.getHook("resolve");
    hook.tapAsync({ name: "native-jsx", stage: 100 }, (request, context, done) => {
      const { issuer } = (request.context ?? {}) as { issuer?: string };
      const file = issuer && request.request && run.find(request.request, issuer);
      if (!file) return done();
      for (const config of run.configFilesFor(issuer)) context.fileDependencies?.add(config);
      resolver.doResolve(hook, { ...request, request: file }, null, context, done);
    });
  });
}

export default function nativeJSX(options: Options = {}): { apply(compiler: unknown): void } {
  checkOptions(options);
  const { react = false } = options;
  return {
    apply(compiler: Compiler) {
      const { rules } = compiler.options.module;
      const test = (file: string) => Boolean(selectFile(file, options, compiler.context));
      // In the disk cache, a module's name holds this `ident` in place of the options.
      const ident = `native-jsx-react-${react}`;
      rules.unshift({ test, enforce: "pre", use: { loader, options: { react }, ident } });
      // Rspack's resolver takes no plugins, and it does not look at .tsx.
      if ("rspack" in compiler) return;
      resolveLast(compiler);
      // webpack's built-in TypeScript support refuses .tsx by name, though no types are left in it.
      rules.push({
        test: (file) => isTsx(file) && test(file),
        parser: { typescript: false },
      });
    },
  };
}
