import { createWebpackPlugin, type WebpackCompiler } from "unplugin";
import { Project } from "../../project/project.ts";
import { findForBundler } from "./fallback.ts";
import { selectFile } from "./filter.ts";
import type { Options } from "./options.ts";
import { createHooks } from "./plugin.ts";

function resolveLast(compiler: WebpackCompiler): void {
  let project = new Project();
  compiler.hooks.watchRun.tap("native-jsx", () => {
    project = new Project();
  });
  compiler.resolverFactory.hooks.resolver.for("normal").tap("native-jsx", (resolver) => {
    const hook = resolver.getHook("resolve");
    hook.tapAsync({ name: "native-jsx", stage: 100 }, (request, context, done) => {
      const { issuer } = (request.context ?? {}) as { issuer?: string };
      const file = issuer && request.request && findForBundler(project, request.request, issuer);
      if (file) resolver.doResolve(hook, { ...request, request: file }, null, context, done);
      else done();
    });
  });
}

export default function nativeJSX(options: Options = {}): { apply(compiler: unknown): void } {
  return {
    apply(compiler: WebpackCompiler) {
      const hooks = createHooks(options, () => compiler.context);
      // unplugin would put it before webpack's own resolution.
      createWebpackPlugin(() => ({ ...hooks, resolveId: undefined }))().apply(compiler);
      resolveLast(compiler);
      // webpack's built-in TypeScript support refuses .tsx by name, though no types are left in it.
      compiler.options.module.rules.push({
        test: (file) => file.endsWith(".tsx") && !!selectFile(file, options, compiler.context),
        parser: { typescript: false },
      });
    },
  };
}
