/** Runs in Node's hooks thread. */
import type { LoadHook, ResolveHook } from "node:module";
import { CompilerNotReady, holdCompiler } from "./cached-compile.ts";
import { loadAfterError, planLoad } from "./plan-load.ts";
import { finish, firstTry, secondTry } from "./resolve.ts";

export { adoptState as initialize } from "./shared-state.ts";

const prepareCompiler = holdCompiler();

async function withCompiler<Result>(action: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await action();
  } catch (error) {
    if (!(error instanceof CompilerNotReady)) throw error;
    await prepareCompiler();
    return action();
  }
}

export const resolve: ResolveHook = (specifier, context, nextResolve) =>
  withCompiler(async () => {
    try {
      return finish(specifier, context, await nextResolve(firstTry(specifier, context), context));
    } catch (error) {
      const other = secondTry(specifier, context, error);
      return finish(specifier, context, await nextResolve(other, context));
    }
  });

export const load: LoadHook = async (url, context, nextLoad) => {
  const plan = await withCompiler(() => planLoad(url, context));
  if (plan) {
    const loaded = await nextLoad(url, plan.context);
    return withCompiler(() => plan.finish(loaded));
  }
  try {
    return await nextLoad(url, context);
  } catch (error) {
    return loadAfterError(url, error);
  }
};
