// What the hooks call. The engine imports this folder, and this folder the engine, so nothing here
// may use the engine while it loads.
export { completionOf } from "./completions.ts";
export {
  ContainsArguments,
  rejectJSXBeforeLessThan,
  rejectJSXStatementInScript,
} from "./early-errors.ts";
export { Evaluation } from "./evaluation.ts";
export { skipHTMLLikeComments } from "./lexical-grammar.ts";
export { JSXParser } from "./syntactic-grammar.ts";
