// The frame that runs desugared code on the browser's own engine.
import { loopGuard } from "../messages.ts";
import { checkLoop } from "./guard-loops.ts";
import { moduleURL, offerModules } from "./modules.ts";
import { serve } from "./serve.ts";

/** The page's policy refuses `eval` and `Function`, in words that do not help here. */
function explainRefusal(error: unknown): never {
  if (error instanceof EvalError && /Content Security Policy|CSP/.test(error.message)) {
    error.message = "The transform cannot reach code in a string. Switch on the native engine.";
  }
  throw error;
}

Object.assign(globalThis, { [loopGuard]: checkLoop });
offerModules();
serve((program) => import(moduleURL(program)).catch(explainRefusal));
