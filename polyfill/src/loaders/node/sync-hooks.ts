import type { LoadHookSync, ResolveHookSync } from "node:module";
import { loadAfterError, planLoad } from "./plan-load.ts";
import { finish, firstTry, secondTry } from "./resolve.ts";

export const resolve: ResolveHookSync = (specifier, context, nextResolve) => {
  // `require` has a hook of its own at the end of the chain.
  if (!context.importAttributes) return nextResolve(specifier, context);
  try {
    return finish(specifier, context, nextResolve(firstTry(specifier, context), context));
  } catch (error) {
    return finish(specifier, context, nextResolve(secondTry(specifier, context, error), context));
  }
};

export const load: LoadHookSync = (url, context, nextLoad) => {
  const plan = planLoad(url, context);
  if (plan) return plan.finish(nextLoad(url, plan.context));
  try {
    return nextLoad(url, context);
  } catch (error) {
    return loadAfterError(url, error);
  }
};
